import { expect } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { mailApp, TAGS, workbench } from '../harness/mail-app.js';
import { deepAll, isVisible, mount, part, rect, settle, unmount } from '../harness/page.js';
import { errorsOf } from '../harness/shell.js';
import { change, clickOn, focusName } from '../harness/user.js';

/** For each element: a property, its attribute, a default for a subclass to give it, and another value. */
const PROPERTIES = {
  'adaptive-layout': ['measure', 'measure', 'viewport', 'inherit'],
  'adaptive-navigation': ['navigationLabel', 'navigation-label', 'Folders', 'Places'],
  'adaptive-provider': ['measure', 'measure', 'self', 'viewport'],
  'adaptive-scaffold': ['menuLabel', 'menu-label', 'Folders', 'Places'],
  'feed-layout': ['minColumnWidth', 'min-column-width', 100, 300],
  'list-detail-layout': ['resizeLabel', 'resize-label', 'Divider', 'Splitter'],
  'nav-destination': ['badge', 'badge', '3', '4'],
  'nav-group': ['label', 'label', 'Sales', 'People'],
  'pane-container': ['surface', 'surface', 'surface-container', 'surface-container-high'],
  'side-sheet': ['headline', 'headline', 'Filters', 'Details'],
  'slot-layout': ['enter', 'enter', 'fade', 'slide-end'],
  'supporting-pane-layout': ['sheetLabel', 'sheet-label', 'Notes', 'Sources'],
  'top-app-bar': ['headline', 'headline', 'Mail', 'Photos'],
  'two-pane-layout': ['resizeLabel', 'resize-label', 'Divider', 'Splitter'],
};

let defined = 0;

/** Defines a subclass of an element under a new tag, and returns that tag. */
function subclass(tag, extend) {
  const name = `my-element-${++defined}`;
  customElements.define(name, extend(customElements.get(tag)));
  return name;
}

/** A subclass with a look and markup of its own. */
const decorated = (Parent) =>
  class extends Parent {
    static styles = [
      Parent.styles,
      css`
        :host {
          caret-color: rgb(1, 2, 3);
        }
      `,
    ];

    render() {
      return html`${super.render()}<span part="addition" hidden>New</span>`;
    }
  };

/** The whole app, with the tags in `names` replaced. */
const appWith = (names = {}) =>
  (mailApp({ attributes: 'collapsible', rows: 3 }) + `<div style="height:200px">${workbench()}</div>`).replace(
    /(?<=<\/?)[a-z]+-[a-z-]+/g,
    (tag) => names[tag] ?? tag,
  );

/** Uses the app at three widths, and returns what a user sees after each step. */
async function tourOf(markup) {
  const { $, $$, box, resize } = await mount(markup, { width: 1300 });
  const buttons = (name) => deepAll(box, `[part~=${name}]`).filter(isVisible);
  const views = {};
  const look = (step) => {
    views[step] = {
      mode: $('#app').navigationMode,
      value: $('#navigation').value,
      panes: $('#panes').visiblePanes,
      focus: focusName(),
      menuButtons: buttons('menu-button').map(rect),
      backButtons: buttons('back-button').map(rect),
      boxes: $$('*').map((element) => isVisible(element) && rect(element)),
    };
  };

  look('wide');
  await resize(700);
  look('medium');
  await resize(400);
  await change(() => $('#sent').click());
  look('compact');
  await change(() => $('#panes').navigateTo('detail'));
  look('in the detail');
  await change(() => $('#app').toggleNavigation());
  look('with the drawer open');
  await change(() => $('#app').toggleNavigation());
  await change(() => $('#opener').click());
  look('with the sheet open');
  unmount();
  return views;
}

afterEach(unmount);

for (const tag of TAGS) {
  describe(`a subclass of <${tag}>`, () => {
    const [property, attribute, ownDefault, other] = PROPERTIES[tag];
    const withDefault = () =>
      subclass(
        tag,
        (Parent) =>
          class extends Parent {
            constructor() {
              super();
              this[property] = ownDefault;
            }
          },
      );

    it('sets a default in its constructor, and is still made by createElement', async () => {
      const name = withDefault();
      let element;
      const errors = await errorsOf(() => (element = document.createElement(name)));
      expect([errors, element instanceof customElements.get(name)]).to.eql([[], true]);
      const { box } = await mount('');
      await change(() => box.append(element));
      expect(element[property]).to.equal(ownDefault);
    });

    it('lets an attribute override that default', async () => {
      const name = withDefault();
      const { element } = await mount(`<${name} ${attribute}="${other}"></${name}>`);
      expect(element[property]).to.equal(other);
    });

    it('adds styles, and wraps super.render()', async () => {
      const name = subclass(tag, decorated);
      const { element } = await mount(`<${name}></${name}>`);
      expect(element instanceof LitElement, 'is a LitElement').to.be.true;
      expect([getComputedStyle(element).caretColor, part(element, 'addition')?.textContent]).to.eql([
        'rgb(1, 2, 3)',
        'New',
      ]);
    });

    it("sees its own properties and its parent's in changedProperties, with their old values", async () => {
      const seen = { willUpdate: [], updated: [] };
      const name = subclass(
        tag,
        (Parent) =>
          class extends Parent {
            static properties = { tone: {} };

            willUpdate(changed) {
              super.willUpdate(changed);
              seen.willUpdate.push(new Map(changed));
            }

            updated(changed) {
              super.updated(changed);
              seen.updated.push(new Map(changed));
            }
          },
      );
      const { element } = await mount(`<${name} tone="warm" ${attribute}="${ownDefault}"></${name}>`);
      expect([...seen.updated[0].keys()], 'at first').to.include.members([property, 'tone']);

      Object.assign(seen, { willUpdate: [], updated: [] });
      Object.assign(element, { [property]: other, tone: 'cool' });
      await element.updateComplete;
      for (const [hook, [changed]] of Object.entries(seen)) {
        expect([changed.get(property), changed.get('tone')], hook).to.eql([ownDefault, 'warm']);
      }

      await settle();
      element[property] = other;
      expect(element.isUpdatePending, 'an update for the same value').to.be.false;
    });
  });
}

describe('a shell of subclasses', () => {
  let original;
  before(async () => (original = await tourOf(appWith())));

  async function expectSameShell(names) {
    const views = await tourOf(appWith(names));
    for (const [step, view] of Object.entries(original)) expect(views[step], step).to.eql(view);
  }

  for (const tag of TAGS) {
    it(`is the same with one in the place of <${tag}>`, () =>
      expectSameShell({ [tag]: subclass(tag, (Parent) => class extends Parent {}) }));
  }

  it('is the same with every element replaced by one that adds styles and markup', () =>
    expectSameShell(Object.fromEntries(TAGS.map((tag) => [tag, subclass(tag, decorated)]))));

  it('shows the destinations of a subclass in a bar, also from inside a wrapper', async () => {
    const name = subclass('nav-destination', (Parent) => class extends Parent {});
    const { $, $$, element } = await mount(`<adaptive-navigation mode="bar">
      <${name}>Inbox</${name}><div><h2>Labels</h2><${name} id="work">Work</${name}></div>
    </adaptive-navigation>`);
    expect([...$$(name), $('h2')].map(isVisible)).to.eql([true, true, false]);
    await clickOn($('#work'));
    expect(element.value).to.equal('Work');
  });
});
