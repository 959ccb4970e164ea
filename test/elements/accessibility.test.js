import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { accessibilityTree, emulateMedia, engine, resetEmulation, setViewport } from '../harness/browser.js';
import { mailApp, workbench } from '../harness/mail-app.js';
import { animations, deepAll, isVisible, mount, painted, part, rect, unmount } from '../harness/page.js';
import { assign, canPress, centre, change, tabStops } from '../harness/user.js';

const flatten = (node) => [node, ...node.children.flatMap(flatten)];
const namesOf = (tree, role) =>
  flatten(tree)
    .filter((node) => node.role === role)
    .map(({ name }) => name);
const controls = (root) => deepAll(root, 'nav-destination,[part$=-button],[part~=drag-handle]').filter(isVisible);

/** Only Chromium's protocol gives the accessibility tree and emulates media. */
function needsChromium() {
  if (engine !== 'chromium') this.skip();
}

describe('accessibility', () => {
  afterEach(unmount);
  afterEach(resetEmulation);

  for (const [name, width, attributes, scheme, sheet] of [
    ['a bar', 400, '', 'light'],
    ['a rail and a modal sheet', 700, '', 'dark', true],
    ['an extended rail', 1000, 'collapsible', 'dark'],
    ['a drawer and a standard sheet', 1700, '', 'light', true],
    ['an open modal drawer', 400, 'navigation="modal" drawer-open', 'light'],
  ]) {
    it(`axe finds nothing wrong with ${name}, ${scheme}`, async () => {
      const { $, box } = await mount(mailApp({ attributes, rows: 3 }), { width });
      box.style.colorScheme = scheme;
      // WebKit's own dark buttons lack contrast, and they are the page's, not the kit's.
      for (const button of box.querySelectorAll('button')) button.style.cssText = 'color:#000;background:#fff';
      await assign($('#sheet'), { open: !!sheet });
      const { violations } = await axe.run(document, { resultTypes: ['violations'] });
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`)).to.eql([]);
    });
  }

  it('Tab goes from the skip link through bar, navigation and panes to the sheet', async () => {
    const { $ } = await mount(
      `<button id="before" style="position:fixed">Before</button>${mailApp({ rows: 1, destinations: 2 })}`,
      { width: 1500 },
    );
    await change(() => $('#sheet').show());
    $('#before').focus();
    expect(await tabStops(12)).to.eql([
      'skip-link',
      'opener',
      'compose',
      'target selected',
      'target',
      'link0',
      'drag-handle',
      'forward',
      'reply',
      'close-button',
      'from',
      'apply',
    ]);
  });

  describe('the tree', () => {
    beforeEach(needsChromium);

    for (const width of [400, 700, 1300]) {
      it(`has one banner, navigation and main, and named destinations, at ${width} px`, async () => {
        await mount(mailApp(), { width });
        const tree = await accessibilityTree();
        expect(['banner', 'navigation', 'main', 'dialog'].map((role) => namesOf(tree, role))).to.eql([
          [''],
          ['Main'],
          [''],
          [],
        ]);
        const navigation = flatten(tree).find(({ role }) => role === 'navigation');
        expect(namesOf(navigation, 'button')).to.eql(['Inbox 3', 'Starred', 'Sent', 'Drafts']);
        expect(deepAll(document, '[aria-current=page]').map((each) => each.getRootNode().host.id)).to.eql(['inbox']);
      });
    }

    it('has the app title above the pane title, and only the panes that show', async () => {
      const { $ } = await mount(mailApp(), { width: 400 });
      await assign($('#panes'), { activePane: 'detail' });
      const tree = await accessibilityTree();
      expect(
        flatten(tree)
          .filter(({ role }) => role === 'heading')
          .map(({ name, level }) => [name, level]),
      ).to.eql([
        ['Mail', 1],
        ['Lunch', 2],
      ]);
      expect(namesOf(tree, 'link')).to.eql(['Skip to content']);
      expect(namesOf(tree, 'button')).to.include.members(['Back', 'More']).and.not.include('Forward');
    });

    it('has a named splitter with its position', async () => {
      await mount(mailApp(), { width: 1300 });
      const splitter = flatten(await accessibilityTree()).find(({ role }) => role === 'separator');
      expect(splitter).to.include({ name: 'Resize panes', focusable: true, orientation: 'vertical' });
      expect(splitter.value).to.be.within(10, 90);
    });

    it('has a named dialog for a sheet, and nothing else while that is modal', async () => {
      const { $, resize } = await mount(mailApp());
      await change(() => $('#sheet').show());
      for (const [width, modal] of [
        [1000, false],
        [400, true],
      ]) {
        await resize(width);
        const tree = await accessibilityTree();
        expect(flatten(tree).find(({ role }) => role === 'dialog')).to.include({ name: 'Filters', modal });
        expect(namesOf(tree, 'navigation')).to.have.length(modal ? 0 : 1);
        expect(namesOf(tree, 'button')).to.include('Close');
      }
    });

    it('has every built-in word in translation', async () => {
      const { $ } = await mount(
        mailApp({ attributes: 'navigation="modal" menu-label="Menü" skip-label="Zum Inhalt"' }),
      );
      const words = {
        '#navigation': 'navigationLabel',
        '#subject': 'backLabel',
        '#sheet': 'closeLabel',
        '#panes': 'resizeLabel',
      };
      for (const [id, property] of Object.entries(words)) $(id)[property] = 'Übersetzt';
      const names = [];
      for (const step of [
        () => ($('#panes').activePane = 'detail'),
        () => $('#sheet').show(),
        () => $('#app').toggleNavigation(),
      ]) {
        await change(step);
        names.push(...flatten(await accessibilityTree()).map(({ name }) => name));
      }
      expect(names.filter((name) => /^(Menu|Skip to content|Main|Back|Close|Resize panes)$/.test(name))).to.eql([]);
    });
  });

  describe('in forced colours', () => {
    beforeEach(needsChromium);
    beforeEach(() => emulateMedia({ forcedColors: 'active' }));

    const hasEdge = ({ outlineStyle, borderTopStyle }) => outlineStyle !== 'none' || borderTopStyle !== 'none';

    it('the selected destination stands out', async () => {
      const { $ } = await mount(mailApp());
      const look = (id) => getComputedStyle(part($(id), 'indicator'));
      const page = getComputedStyle(part($('#list'), 'surface')).backgroundColor;
      expect(hasEdge(look('#inbox')) || look('#inbox').backgroundColor !== page).to.be.true;
    });

    it('an icon button has no ring of its own that could be taken for the focus ring', async () => {
      const { $ } = await mount(mailApp({ attributes: 'collapsible' }));
      const { borderTopWidth, borderTopColor, color } = getComputedStyle(part($('#bar'), 'menu-button'));
      expect(parseFloat(borderTopWidth) > 1 && borderTopColor === color).to.be.false;
    });

    it('panes, sheets and the drag handle have an edge', async () => {
      const { $ } = await mount(mailApp(), { width: 1500 });
      await change(() => $('#sheet').show());
      const looks = [
        ...['#list', '#sheet'].map((id) => getComputedStyle(part($(id), 'surface'))),
        getComputedStyle(part($('#panes'), 'drag-handle'), '::after'),
      ];
      expect(looks.map(hasEdge)).to.eql([true, true, true]);
    });
  });

  it('nothing moves under reduced motion', async function () {
    needsChromium.call(this);
    await emulateMedia({ reducedMotion: 'reduce' });
    const { $, size } = await mount(mailApp({ attributes: 'navigation="compact=modal"' }) + workbench(), {
      width: 1300,
    });
    for (const step of [
      () => $('#sent').click(),
      () => ($('#app').collapsed = true),
      () => $('#sheet').toggle(),
      () => $('#sheet').toggle(),
      () => Object.assign($('#files'), { stagger: true }).append(document.createElement('p')),
      () => size(400),
      () => $('#panes').navigateTo('detail'),
      () => $('#app').toggleNavigation(),
    ]) {
      step();
      await painted();
      expect(animations().length, String(step)).to.equal(0);
    }
  });

  describe('with text at 200%', () => {
    beforeEach(() => (document.documentElement.style.fontSize = '200%'));
    afterEach(() => (document.documentElement.style.fontSize = ''));

    it('five destinations in 320 px can all be pressed, and nothing scrolls sideways', async () => {
      const { $$, element } = await mount(mailApp({ destinations: 5 }), { width: 320 });
      expect($$('nav-destination').map((each) => canPress(each) && rect(each).right <= 320.5)).to.eql(
        Array(5).fill(true),
      );
      expect(element.scrollWidth).to.equal(320);
    });

    it('the icons of a bar stay in line when some labels wrap', async () => {
      const { $$ } = await mount(mailApp({ destinations: 5 }), { width: 320 });
      expect(new Set($$('svg').map((icon) => Math.round(rect(icon).y))).size).to.equal(1);
    });

    for (const width of [400, 700, 1000]) {
      it(`labels and headlines double, and stay inside their bars, at ${width} px`, async () => {
        const { $ } = await mount(mailApp(), { width });
        expect(getComputedStyle(part($('#bar'), 'headline')).fontSize).to.equal('44px');
        for (const [host, name] of [
          ['#bar', 'headline'],
          ['#starred', 'label'],
        ]) {
          const [inner, outer] = [part($(host), name), $(host)].map(rect);
          expect(inner.y >= outer.y - 1 && inner.bottom <= outer.bottom + 1 && inner.right <= outer.right + 1, host).to
            .be.true;
        }
      });
    }
  });

  it('at 400% zoom every control can be reached, and nothing scrolls sideways', async function () {
    if (engine === 'webkit') this.skip(); // Its window cannot be 320 px wide.
    await setViewport({ width: 320, height: 256 });
    const { $ } = await mount(mailApp(), { width: 320, height: 256 });
    const reach = (element) => {
      element.scrollIntoView({ block: 'nearest' });
      expect(canPress(element), element.id || element.part.value).to.be.true;
      expect(document.documentElement.scrollWidth).to.be.at.most(320);
    };
    ['#opener', '#inbox', '#drafts', '#link29'].map($).forEach(reach);
    await assign($('#panes'), { activePane: 'detail' });
    [part($('#subject'), 'back-button'), $('#reply')].forEach(reach);
    await change(() => $('#sheet').show());
    [part($('#sheet'), 'close-button'), $('#from'), $('#apply')].forEach(reach);
  });

  for (const density of [0, -4]) {
    it(`every control of the kit is a 48 px target at density ${density}`, async () => {
      const { $, box, resize } = await mount(mailApp({ attributes: `collapsible density="${density}"` }));
      $('#panes').activePane = 'detail';
      for (const width of [400, 700, 1000, 1700]) {
        $('#sheet').open = width === 1700;
        await resize(width);
        for (const control of controls(box)) {
          const { x, y } = centre(control);
          const edges = [
            [-23, 0],
            [22, 0],
            [0, -23],
            [0, 22],
          ].map(([dx, dy]) => canPress(control, { x: x + dx, y: y + dy }));
          expect(edges, `${control.id || control.part} at ${width}`).to.not.include(false);
        }
      }
    });
  }
});
