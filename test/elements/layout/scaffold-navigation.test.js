import { expect } from '@open-wc/testing';
import { click, press } from '../../harness/browser.js';
import { deepAll, isVisible, painted, part, rect, record, settle, unmount, warningsOf } from '../../harness/page.js';
import { destinations, navigation } from '../../harness/sample-page.js';
import { clickOn, expectRect, hasState, shell, WIDTHS } from '../../harness/shell.js';

afterEach(unmount);

const MODES = ['bar', 'rail', 'extended-rail', 'drawer', 'modal', 'none'];

/** The mode in each size class, checked against the state in the frame of the change. */
async function modesOf({ scaffold, size }) {
  const modes = [];
  for (const width of Object.values(WIDTHS)) {
    size(width);
    await painted();
    expect(MODES.filter((mode) => hasState(scaffold, mode))).to.eql([scaffold.navigationMode]);
    modes.push(scaffold.navigationMode);
  }
  return modes.join(' ');
}

const hasModal = () => deepAll(document, 'dialog:modal').length > 0;

describe('the navigation mode', () => {
  const CHOICES = {
    '': 'bar rail extended-rail drawer drawer',
    'navigation="rail, compact=modal"': 'modal rail rail rail rail',
    'navigation="large..=none"': 'bar rail extended-rail none none',
    'navigation=" ExtendedRail ;\n..medium = BAR,"': 'bar bar extended-rail extended-rail extended-rail',
    'navigation="drawer, platform:ios=bar" platform="ios"': 'bar bar bar bar bar',
    'navigation="card:wide=modal" breakpoints="card:narrow=0, card:wide=1500"': 'bar rail extended-rail drawer modal',
    'breakpoints="large=1400"': 'bar rail extended-rail extended-rail drawer',
    collapsed: 'bar rail rail rail rail',
    'collapsed="false"': 'bar rail extended-rail drawer drawer',
  };
  for (const [attributes, modes] of Object.entries(CHOICES)) {
    it(`is ${modes} with ${attributes.replace('\n', ' ') || 'no attribute'}`, async () => {
      expect(await modesOf(await shell({ attributes }))).to.equal(modes);
    });
  }

  it('takes an object, and null restores the default', async () => {
    const app = await shell();
    app.scaffold.navigation = { 'expanded..': 'rail', default: 'modal' };
    expect(await modesOf(app)).to.equal('modal modal rail rail rail');
    app.scaffold.navigation = null;
    expect(await modesOf(app)).to.equal(CHOICES['']);
  });

  it('changes at a threshold in pixels', async () => {
    const { scaffold, resize } = await shell({ width: 900, attributes: 'navigation="910px..=modal"' });
    await resize(910);
    expect(scaffold.navigationMode).to.equal('modal');
    await resize(909.5);
    expect(scaffold.navigationMode).to.equal('extended-rail');
  });

  for (const value of ['sidebar', 'rail, hueg=bar']) {
    it(`is the default, with one warning, for "${value}"`, async () => {
      const warnings = await warningsOf(async () =>
        expect(await modesOf(await shell({ attributes: `navigation="${value}"` }))).to.equal(CHOICES['']),
      );
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/adaptive-scaffold.*(sidebar.*extended-rail|hueg.*compact)/);
    });
  }

  it('is modal in place of a bar while there are more than five destinations', async () => {
    const { scaffold, $ } = await shell({ width: 400, primary: navigation(destinations(6)) });
    expect(scaffold.navigationMode).to.equal('modal');
    for (const [change, mode] of [
      [() => ($('#spam').hidden = true), 'bar'],
      [() => ($('#spam').hidden = false), 'modal'],
      [() => $('#spam').remove(), 'bar'],
    ]) {
      change();
      await settle();
      expect([scaffold.navigationMode, hasState(scaffold, mode), isVisible($('#inbox'))]).to.eql([
        mode,
        true,
        mode === 'bar',
      ]);
    }
  });

  it('stays a bar with six destinations if the page asks for one', async () => {
    const { $ } = await shell({ width: 420, primary: navigation(destinations(6)), attributes: 'navigation="bar"' });
    expectRect($('#starred'), { x: 350, width: 70, height: 80 });
  });

  it('is modal in place of a bar for a user’s own markup', async () => {
    expect(await modesOf(await shell({ primary: '<ul slot="primary-navigation"><li>Home</ul>' }))).to.equal(
      'modal rail extended-rail drawer drawer',
    );
  });

  it('is a bar for a navigation inside a user’s component', async () => {
    const { scaffold, $ } = await shell({ width: 400, primary: '<div id="own" slot="primary-navigation"></div>' });
    const root = $('#own').attachShadow({ mode: 'open' });
    root.innerHTML = `<adaptive-navigation>${destinations()}</adaptive-navigation>`;
    await settle();
    expect(scaffold.navigationMode).to.equal('bar');
    expectRect(root.firstChild, { y: 620, width: 400, height: 80 });
  });

  it('is none until a navigation arrives', async () => {
    const { scaffold } = await shell({ primary: '' });
    expect(scaffold.navigationMode).to.equal('none');
    scaffold.insertAdjacentHTML('beforeend', navigation());
    await painted();
    expect(hasState(scaffold, 'extended-rail')).to.be.true;
  });

  it('shows neither navigation nor menu button when it is none', async () => {
    const { $, menuButton } = await shell({ attributes: 'navigation="none" collapsible' });
    expect([isVisible($('#inbox')), !!menuButton()]).to.eql([false, false]);
  });

  it('leaves the navigation of a scaffold inside to that scaffold', async () => {
    const { $ } = await shell({
      width: 1100,
      body: '<adaptive-scaffold navigation="bar"><adaptive-navigation id="inner" slot="primary-navigation"><nav-destination>One</nav-destination></adaptive-navigation></adaptive-scaffold>',
    });
    expect([rect($('#navigation')).width, rect($('#inner')).height]).to.eql([220, 80]);
  });

  it('fires one navigation-change for each change, which does not bubble', async () => {
    const { scaffold, box, resize } = await shell({ width: 1300 });
    const [events, bubbled] = [scaffold, box].map((target) => record(target, 'navigation-change'));
    await resize(1700);
    scaffold.toggleNavigation();
    await settle();
    await resize(400);
    scaffold.toggleNavigation();
    await settle();
    expect(events.map(({ detail }) => detail)).to.eql([
      { mode: 'rail', collapsed: true, drawerOpen: false },
      { mode: 'bar', collapsed: true, drawerOpen: false },
      { mode: 'bar', collapsed: true, drawerOpen: true },
    ]);
    expect(bubbled.length).to.equal(0);
  });
});

describe('the menu button', () => {
  it('is absent unless the scaffold is collapsible or modal', async () => {
    const { scaffold, menuButton } = await shell();
    expect(!!menuButton()).to.be.false;
    scaffold.collapsible = true;
    await painted();
    expect(!!menuButton()).to.be.true;
  });

  it('is in the top app bar, else the scaffold’s own, and never both', async () => {
    const { box, $ } = await shell({ attributes: 'navigation="modal"' });
    const owners = () =>
      deepAll(box, '[part~=menu-button]')
        .filter(isVisible)
        .map((button) => button.getRootNode().host.localName);
    expect(owners()).to.eql(['top-app-bar']);
    $('#top').remove();
    await settle();
    expect(owners()).to.eql(['adaptive-scaffold']);
  });

  for (const [place, top] of [
    ['in the top app bar', undefined],
    ['of the scaffold', ''],
  ]) {
    it(`${place} collapses a drawer to a rail, and expands it`, async () => {
      const { scaffold, $, menuButton } = await shell({ width: 1300, top, attributes: 'collapsible' });
      for (const [collapsed, width] of [
        [true, 80],
        [false, 360],
      ]) {
        await clickOn(menuButton());
        await settle();
        expect([scaffold.collapsed, rect($('#navigation')).width, menuButton().getAttribute('aria-expanded')]).to.eql([
          collapsed,
          width,
          `${!collapsed}`,
        ]);
      }
    });
  }

  it('opens the modal drawer where there is no room to expand', async () => {
    const { scaffold, $, menuButton } = await shell({ width: 700, attributes: 'collapsible' });
    await clickOn(menuButton());
    await settle();
    expect([scaffold.drawerOpen, scaffold.collapsed, hasModal()]).to.eql([true, false, true]);
    expectRect($('#content'), { x: 80 });
    await press('Escape');
    await settle();
    expectRect($('#navigation'), { x: 0, y: 64, width: 80 });
  });
});

describe('the modal drawer', () => {
  async function opened(options) {
    const app = await shell({ width: 500, attributes: 'navigation="..medium=modal"', ...options });
    expect(isVisible(app.$('[slot=primary-navigation]'))).to.be.false;
    await clickOn(app.menuButton());
    await settle();
    expect([app.scaffold.drawerOpen, hasModal()]).to.eql([true, true]);
    return app;
  }

  it('opens at the start, 360 px wide', async () => {
    const { scaffold, $ } = await opened();
    expectRect(part(scaffold, 'drawer') ?? $('#navigation'), { x: 0, width: 360 });
    expectRect($('#sent'), { x: 12, width: 336, height: 56 });
  });

  const DISMISSALS = {
    'a choice': ({ $ }) => clickOn($('#sent')),
    'a choice of the current destination': ({ $ }) => clickOn($('#inbox')),
    'a choice that the page routes itself': ({ $ }) => {
      $('#navigation').addEventListener('destination-select', (event) => event.preventDefault());
      return clickOn($('#sent'));
    },
    Escape: () => press('Escape'),
    'the scrim': () => click(450, 300),
    'a change of mode': ({ resize }) => resize(1400),
    'toggleNavigation()': ({ scaffold }) => scaffold.toggleNavigation(),
    'the removal of the navigation': ({ $ }) => $('#navigation').remove(),
  };
  for (const [cause, dismiss] of Object.entries(DISMISSALS)) {
    it(`closes on ${cause}, and says so once`, async () => {
      const app = await opened();
      const events = record(app.scaffold, 'navigation-change');
      await dismiss(app);
      await settle();
      expect([app.scaffold.drawerOpen, app.scaffold.hasAttribute('drawer-open'), hasModal()]).to.eql([
        false,
        false,
        false,
      ]);
      expect(events.map(({ detail }) => detail.drawerOpen)).to.eql([false]);
    });
  }

  it('stays open across a size class with the same mode', async () => {
    const { scaffold, resize } = await opened();
    await resize(700);
    expect([scaffold.drawerOpen, hasModal()]).to.eql([true, true]);
  });

  it('closes on a link in a user’s own markup', async () => {
    const { scaffold, $ } = await opened({ primary: '<nav slot="primary-navigation"><a href="#home">Home</a></nav>' });
    $('a').addEventListener('click', (event) => event.preventDefault());
    await clickOn($('a'));
    await settle();
    expect(scaffold.drawerOpen).to.be.false;
  });

  it('starts open with drawer-open, in a small box of a wide window', async () => {
    const { $ } = await shell({ width: 400, primary: navigation(destinations(6)), attributes: 'drawer-open' });
    expect([hasModal(), isVisible($('#inbox'))]).to.eql([true, true]);
  });

  it('does not open where a drawer already stands', async () => {
    const { scaffold } = await shell({ width: 1300, attributes: 'drawer-open' });
    expect([scaffold.drawerOpen, hasModal()]).to.eql([false, false]);
  });

  it('does not open where there is no navigation to show', async () => {
    const { scaffold } = await shell({ primary: '' });
    scaffold.toggleNavigation();
    await settle();
    expect([scaffold.drawerOpen, hasModal()]).to.eql([false, false]);
  });
});

describe('a scaffold with a bar', () => {
  it('fires no navigation-change when it is removed, put back or moved', async () => {
    const { box, scaffold } = await shell({ width: 400 });
    const changes = record(scaffold, 'navigation-change');
    for (const step of [() => scaffold.remove(), () => box.append(scaffold), () => box.prepend(scaffold)]) {
      step();
      await settle();
      expect([scaffold.navigationMode, changes.length]).to.eql(['bar', 0]);
    }
  });
});
