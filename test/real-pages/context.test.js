import { ContextConsumer, ContextEvent, ContextProvider, ContextRoot } from '@lit/context';
import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { screenContext, ScreenController, screenFor } from '../../src/index.ts';
import { isVisible, mount, part, settle, unmount } from '../harness/page.js';
import { pane } from '../harness/pane-pages.js';
import { destinations } from '../harness/sample-page.js';
import { errorsOf } from '../harness/shell.js';
import { assign, change } from '../harness/user.js';

customElements.define(
  'screen-reader',
  class extends LitElement {
    controller = new ScreenController(this);
  },
);

afterEach(unmount);

const provider = (id, width, content = '') =>
  `<adaptive-provider id="${id}" measure="self" style="width:${width}px;height:300px">${content}</adaptive-provider>`;

const widen = (element, width) => change(() => (element.style.width = `${width}px`));

/** Markup, and whether the element that it makes takes its screen for compact. */
const CONSUMERS = {
  'slot-layout': ['<slot-layout><p slot="compact">A</p></slot-layout>', ({ active }) => active === 'compact'],
  'adaptive-provider': ['<adaptive-provider></adaptive-provider>', ({ sizeClass }) => sizeClass === 'compact'],
  'adaptive-navigation': [
    `<adaptive-navigation>${destinations()}</adaptive-navigation>`,
    (element) => element.matches(':state(bar)'),
  ],
  'two-pane-layout': [`<two-pane-layout>${pane('a')}${pane('b')}</two-pane-layout>`, ({ singlePane }) => singlePane],
  ScreenController: ['<screen-reader></screen-reader>', ({ controller }) => controller.value.sizeClass === 'compact'],
};

describe("with a page's own ContextRoot", () => {
  const root = new ContextRoot();
  beforeEach(() => root.attach(document.body));
  afterEach(() => root.detach(document.body));

  for (const [name, [markup, isCompact]] of Object.entries(CONSUMERS)) {
    it(`${name} follows the provider that it was moved to, and not the one that it left`, async () => {
      const { $, element } = await mount(markup + provider('left', 1000) + provider('nearest', 400));
      for (const id of ['#left', '#nearest']) await change(() => $(id).append(element));
      await change(() => $('#left').insertAdjacentHTML('afterend', provider('late', 1300)));
      await widen($('#left'), 1300);
      expect(isCompact(element), 'after the one that it left has changed').to.be.true;
      await widen($('#nearest'), 1000);
      expect(isCompact(element), 'after the nearest has changed').to.be.false;
    });

    it(`${name} follows the nearest provider after it was wrapped in one and moved on`, async () => {
      const { $, box, element } = await mount(markup + provider('nearest', 400));
      // The root has kept the request that nobody answered, and repeats it when this provider appears.
      const left = Object.assign(document.createElement('adaptive-provider'), { measure: 'self' });
      left.append(element);
      await change(() => box.append(left));
      await change(() => $('#nearest').append(element));
      await widen(left, 1300);
      expect(isCompact(element)).to.be.true;
    });
  }

  it('a destination follows the navigation that it was moved to', async () => {
    const { $, box, element } = await mount(
      `${destinations(1)}<adaptive-navigation mode="rail" value="inbox"></adaptive-navigation>`,
    );
    const left = document.createElement('adaptive-navigation');
    left.append(element);
    await change(() => box.append(left));
    await change(() => $('[mode=rail]').append(element));
    await assign(left, { value: 'sent' });
    expect([element.selected, element.matches(':state(selected)')]).to.eql([true, true]);
  });

  it('an app bar has no back button for the layout that it left', async () => {
    const { box, element } = await mount('<top-app-bar slot="detail" headline="Lunch"></top-app-bar>');
    const left = Object.assign(document.createElement('list-detail-layout'), { panes: 1 });
    left.append(element);
    await change(() => box.append(left));
    await change(() => box.append(element));
    await change(() => left.navigateTo('detail'));
    expect(isVisible(part(element, 'back-button'))).to.be.false;
  });

  it("an element follows a page's own provider that comes late", async () => {
    const [markup, isCompact] = CONSUMERS['slot-layout'];
    const { box, element } = await mount(markup);
    const initialValue = screenFor({ width: 400, height: 700 });
    await change(() => new ContextProvider(box, { context: screenContext, initialValue }).hostConnected());
    expect(isCompact(element)).to.be.true;
  });
});

describe('a context consumer that throws', () => {
  const failAtCompact = ({ sizeClass }) => {
    if (sizeClass === 'compact') throw new Error('A fault of the page');
  };

  customElements.define(
    'faulty-consumer',
    class extends LitElement {
      screen = new ContextConsumer(this, { context: screenContext, subscribe: true, callback: failAtCompact });
    },
  );

  const SUBSCRIBE = {
    "Lit's ContextConsumer": (parent) => parent.append(document.createElement('faulty-consumer')),
    'a plain request': (parent) => parent.dispatchEvent(new ContextEvent(screenContext, parent, failAtCompact, true)),
  };

  /** Runs an action, and returns the errors that the page was told of, at once or as a rejection. */
  async function faultsOf(action) {
    const rejections = [];
    const hear = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      rejections.push(event.reason.message);
    };
    addEventListener('unhandledrejection', hear, true);
    try {
      return [...(await errorsOf(action)), ...rejections];
    } finally {
      removeEventListener('unhandledrejection', hear, true);
    }
  }

  for (const [way, subscribe] of Object.entries(SUBSCRIBE)) {
    it(`keeps a resize from no other consumer or provider, and is reported (${way})`, async () => {
      const { $, resize } = await mount(`
        <adaptive-provider id="own" measure="self"><div id="faulty"></div></adaptive-provider>
        <adaptive-provider id="other" measure="self"></adaptive-provider>`);
      subscribe($('#faulty'));
      const [markup, isCompact] = CONSUMERS['slot-layout'];
      for (const id of ['#own', '#other']) $(id).insertAdjacentHTML('beforeend', markup);
      await settle();
      const seen = () => [
        $('#own').matches(':state(compact)'),
        isCompact($('#own slot-layout')),
        isCompact($('#other slot-layout')),
      ];

      const faults = await faultsOf(() => resize(400));
      expect(seen()).to.eql([true, true, true]);
      expect(faults.join()).to.include('A fault of the page');
      await resize(1000);
      expect(seen()).to.eql([false, false, false]);
    });
  }
});
