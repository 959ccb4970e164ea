import { expect } from '@open-wc/testing';
import { accessibilityTree, click, emulateMedia, engine, press, resetEmulation } from '../../harness/browser.js';
import { isVisible, mount, part, record, rect, settle, unmount } from '../../harness/page.js';
import { ICON, navigation, rows } from '../../harness/sample-page.js';
import { focusName, shell, withRole } from '../../harness/shell.js';
import { assign, canPress, change, clickOn, modalCount, pressAndSettle } from '../../harness/user.js';
import {
  destination,
  expectNoViolations,
  group,
  indicatedIn,
  numbered,
  SHOP,
  shownIn,
  targetOf,
} from './groups-page.js';

const [BAR, RAIL, EXTENDED, DRAWER] = [400, 700, 1000, 1300];

afterEach(async () => {
  unmount();
  scrollTo(0, 0);
  document.documentElement.style.fontSize = '';
  await resetEmulation();
});

async function shop(width, { value = 'home', items = SHOP, ...options } = {}) {
  const page = await shell({ width, primary: navigation(items, `value="${value}"`), ...options });
  return { ...page, sales: page.$('#sales'), shown: () => shownIn(page.box), indicated: () => indicatedIn(page.box) };
}

async function openFlyout(...settings) {
  const page = await shop(...settings);
  await assign(page.sales, { open: true });
  return { ...page, flyout: part(page.sales, 'flyout') };
}

/** Presses each key, and returns where focus was after each. */
async function walk(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focusName());
  }
  return stops.join(' ');
}

describe('a group as a disclosure', () => {
  it('opens and closes on a press, and says so', async () => {
    const { $, sales, shown, navigation } = await shop(DRAWER);
    const changes = record(sales, 'open-change');
    expect(shown()).to.eql(['home', 'sales', 'help']);
    await clickOn(targetOf(sales));
    expect(shown()).to.eql(['home', 'sales', 'orders', 'refunds', 'tax', 'help']);
    expect(rect($('#help')).y).to.equal(rect($('#tax')).bottom);
    expect([sales.hasAttribute('open'), targetOf(sales).getAttribute('aria-expanded')]).to.eql([true, 'true']);
    await pressAndSettle('Space');
    expect(changes.map(({ detail }) => detail)).to.eql([{ open: true }, { open: false }]);
    expect(navigation.value).to.equal('home');
  });

  it('opens by itself for the selection, at any depth, and carries the indicator once closed', async () => {
    const { $, sales, navigation, indicated } = await shop(EXTENDED, { value: 'vat' });
    expect([sales.open, sales.selected, $('#tax').open, indicated()]).to.eql([true, true, true, ['vat']]);
    await assign($('#tax'), { open: false });
    expect(indicated()).to.eql(['tax']);
    await assign(sales, { open: false });
    expect([indicated(), targetOf(sales).getAttribute('aria-current')]).to.eql([['sales'], 'true']);
    await assign($('#home'), { badge: '1' });
    expect(sales.open, 'after an update that leaves the selection').to.be.false;
    await assign(navigation, { value: 'orders' });
    expect([sales.open, $('#tax').selected, indicated()]).to.eql([true, false, ['orders']]);
    navigation.value = 'help';
    expect(sales.selected).to.be.false;
  });

  it('lets the arrows pass over what is closed, and through what is open', async () => {
    const { $, sales } = await shop(DRAWER);
    $('#home').focus();
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowUp')).to.equal('sales help sales');
    await assign(sales, { open: true });
    await assign($('#tax'), { open: true });
    expect(await walk('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown')).to.equal(
      'orders refunds tax vat help',
    );
  });

  it('takes focus when it closes over it', async () => {
    const { $, sales } = await shop(DRAWER, { value: 'vat' });
    $('#vat').focus();
    await assign(sales, { open: false });
    expect(focusName()).to.equal('sales');
  });

  it('indents its destinations in the reading direction', async () => {
    const { $, sales } = await shop(DRAWER, { value: 'orders', dir: 'rtl' });
    expect(rect(targetOf(sales)).right - rect($('#orders')).right).to.equal(24);
    expect(rect(part(sales, 'arrow')).right).to.be.at.most(rect(part(sales, 'label')).x);
  });

  it('leaves a modal drawer open, which a choice in it closes', async () => {
    const { $, sales, scaffold, navigation } = await shop(BAR, { attributes: 'navigation="modal" drawer-open' });
    await clickOn(targetOf(sales));
    expect(scaffold.drawerOpen).to.be.true;
    await clickOn($('#orders'));
    expect([scaffold.drawerOpen, navigation.value]).to.eql([false, 'orders']);
  });

  it('works alone, and keeps its label as text', async () => {
    const { element, $ } = await mount(
      '<nav-group label="<b>Sales</b>"><nav-destination><a href="#a" aria-current="page">A</a></nav-destination></nav-group>',
    );
    expect([element.selected, element.open, isVisible($('a'))]).to.eql([true, true, true]);
    expect(part(element, 'label').textContent).to.equal('<b>Sales</b>');
  });

  it('takes in destinations that come later, and lets go of those that leave', async () => {
    const { $, sales, navigation, indicated } = await shop(DRAWER, { value: 'late' });
    await change(() => sales.insertAdjacentHTML('beforeend', destination('late')));
    expect([sales.open, indicated()]).to.eql([true, ['late']]);
    await change(() => navigation.append($('#late')));
    expect([sales.selected, indicated()]).to.eql([false, ['late']]);
  });

  it('takes its destinations over when it is defined after them', async () => {
    const late = (id) => `<late-group id="${id}" label="${id}">${numbered(3, id)}</late-group>`;
    const { $, scaffold } = await shop(BAR, { value: 'a2', items: late('a') + late('b') });
    expect(scaffold.navigationMode).to.equal('modal');
    await change(() => customElements.define('late-group', class extends customElements.get('nav-group') {}));
    expect([scaffold.navigationMode, $('#a').selected, $('#b').selected]).to.eql(['bar', true, false]);
  });
});

describe('a group as a flyout', () => {
  for (const [mode, width] of Object.entries({ bar: BAR, rail: RAIL })) {
    it(`is one item of a ${mode}, with the indicator of what it holds`, async () => {
      const items = SHOP + group('stock', numbered(6));
      const { scaffold, sales, shown, indicated, $ } = await shop(width, { value: 'vat', items });
      expect([scaffold.navigationMode, sales.open]).to.eql([mode, false]);
      expect([shown(), indicated()]).to.eql([['home', 'sales', 'help', 'stock'], ['sales']]);
      const sizeOf = (item) => [rect(targetOf(item)).width, rect(targetOf(item)).height];
      expect(sizeOf(sales)).to.eql(sizeOf($('#home')));
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`shows rows beside a ${mode}, over whatever would clip or cover them (${dir})`, async () => {
        const body = '<div style="position:relative;z-index:9999;height:100%;background:#fff"></div>';
        const { $, box, sales, navigation } = await shop(width, { dir, body });
        box.style.cssText += 'overflow:hidden;translate:30px 0';
        const before = rect($('#help'));
        await clickOn(targetOf(sales));
        const [flyout, rest] = [rect(part(sales, 'flyout')), rect(navigation)];
        const gaps = {
          bar: rest.y - flyout.bottom,
          rail: dir === 'ltr' ? flyout.x - rest.right : rest.x - flyout.right,
        };
        expect(gaps[mode]).to.be.closeTo(4, 1);
        expect(['#orders', '#refunds', '#tax'].map((id) => canPress($(id)))).to.eql([true, true, true]);
        expect(rect($('#orders svg')).y).to.be.below(rect(part($('#orders'), 'label')).y);
        expect(rect($('#orders svg')).bottom).to.be.above(rect(part($('#orders'), 'label')).bottom);
        expect(rect($('#help'))).to.eql(before);
      });
    }
  }

  it('stays above a bar that sticks to a page as that scrolls', async () => {
    const { $, box, sales } = await shop(BAR, { attributes: 'scrolling="page"', body: `<div>${rows(100)}</div>` });
    box.style.height = 'auto';
    await assign(sales, { open: true });
    await change(() => scrollTo(0, 500));
    expect([scrollY, canPress($('#orders'))]).to.eql([500, true]);
    expect(rect(sales).y - rect(part(sales, 'flyout')).bottom).to.be.closeTo(4, 1);
  });

  it('closes on a choice, and gives focus to its button', async () => {
    const { $, sales, navigation, indicated } = await openFlyout(RAIL);
    const changes = record(navigation, 'destination-select', 'change');
    await clickOn($('#refunds'));
    expect([sales.open, navigation.value, changes.length]).to.eql([false, 'refunds', 2]);
    expect(indicated()).to.eql(['sales']);
    await assign(sales, { open: true });
    $('#orders').focus();
    await pressAndSettle('Enter');
    expect([sales.open, navigation.value, focusName()]).to.eql([false, 'orders', 'sales']);
  });

  it('lets a link in it be followed', async () => {
    const items = group('sales', `<nav-destination id="orders">${ICON}<a href="#orders">Orders</a></nav-destination>`);
    const { $, sales } = await openFlyout(BAR, { items });
    const start = location.href;
    await clickOn($('#orders'));
    const { hash } = location;
    history.replaceState(null, '', start);
    expect([hash, sales.open]).to.eql(['#orders', false]);
  });

  it('closes on Escape, a press outside, a second press, Tab past its end, and when another opens', async () => {
    const { $, sales } = await shop(RAIL, { items: SHOP + group('stock', numbered(1)) });
    const WAYS = {
      Escape: () => press('Escape'),
      'a press outside': () => click(600, 500),
      'a second press': () => clickOn(targetOf(sales)),
      Tab: () => press('Tab'),
      another: () => ($('#stock').open = true),
    };
    for (const [way, dismiss] of Object.entries(WAYS)) {
      await assign(sales, { open: true });
      $('#tax').focus();
      await dismiss();
      await settle();
      expect([sales.open, isVisible($('#orders'))], way).to.eql([false, false]);
      if (way === 'Escape') expect(focusName()).to.equal('sales');
    }
  });

  it('takes one Escape from a dialog around it', async () => {
    const { $, element } = await mount(
      `<dialog><adaptive-navigation mode="rail">${SHOP}</adaptive-navigation></dialog>`,
    );
    element.showModal();
    await assign($('#sales'), { open: true });
    expect(canPress($('#orders'))).to.be.true;
    await pressAndSettle('Escape');
    expect([$('#sales').open, element.open]).to.eql([false, true]);
  });

  it('keeps the arrows among its own rows, where a group is a disclosure', async () => {
    const { $, sales } = await shop(BAR);
    $('#home').focus();
    expect(await walk('ArrowRight', 'Enter', 'ArrowDown', 'End', 'Enter')).to.equal('sales sales orders tax tax');
    await settle();
    expect([sales.open, canPress($('#vat'))]).to.eql([true, true]);
    expect(rect(part(sales, 'flyout')).bottom).to.be.at.most(rect(sales).y);
    expect(await walk('ArrowDown', 'ArrowDown', 'Escape', 'ArrowRight')).to.equal('vat orders sales help');
  });

  for (const [from, to] of [
    [RAIL, BAR],
    [BAR, RAIL],
    [RAIL, DRAWER],
  ]) {
    it(`closes, and keeps focus, when ${from} px become ${to}`, async () => {
      const { $, sales, resize } = await openFlyout(from);
      const changes = record(sales, 'open-change');
      $('#orders').focus();
      await resize(to);
      expect([sales.open, changes.length, focusName(), isVisible($('#orders'))]).to.eql([false, 1, 'sales', false]);
    });
  }

  it('gives focus to the menu button when the navigation goes into a closed drawer', async () => {
    const { $, sales, resize } = await openFlyout(RAIL, { items: SHOP + numbered(3) });
    $('#orders').focus();
    await resize(BAR);
    expect([sales.open, focusName()]).to.eql([false, 'menu-button']);
  });

  it('is closed when it was an open disclosure, which comes back as it was', async () => {
    const { $, sales, resize } = await shop(DRAWER, { items: SHOP.replace('id="sales"', '$& open') });
    $('#orders').focus();
    await resize(RAIL);
    expect([sales.open, focusName()]).to.eql([false, 'sales']);
    await resize(DRAWER);
    expect(sales.open).to.be.true;
  });

  it('does not pop up on a page that is written with open', async () => {
    const { shown } = await shop(RAIL, { items: SHOP.replace('id="sales"', '$& open') });
    expect(shown()).to.eql(['home', 'sales', 'help']);
  });

  it('leaves a dialog that is open in it usable, when the mode changes', async () => {
    const items = group('sales', `${destination('orders')}<dialog><button id="ok">OK</button></dialog>`);
    const { $, resize } = await openFlyout(RAIL, { items });
    $('dialog').showModal();
    await resize(DRAWER);
    expect([modalCount(), canPress($('#ok'))]).to.eql([1, true]);
  });

  it('scrolls within the window, to the selection, with text at 200%', async () => {
    document.documentElement.style.fontSize = '200%';
    const long = `<nav-destination>${'Benachrichtigungen'.repeat(5)}</nav-destination>`;
    const { $, flyout } = await openFlyout(BAR, { value: 'd28', items: group('sales', long + numbered(30)) });
    expect(rect(flyout).y).to.be.at.least(0);
    expect(rect(flyout).x).to.be.at.least(0);
    expect([flyout.scrollWidth <= flyout.clientWidth, canPress($('#d28'))]).to.eql([true, true]);
  });

  it('follows its group as the rail scrolls, and closes when the group is hidden or removed', async () => {
    const { sales, flyout, navigation } = await openFlyout(RAIL, { items: numbered(3) + SHOP + numbered(20, 'e') });
    await change(() => (part(navigation, 'navigation').scrollTop = 100));
    expect(rect(flyout).y).to.be.closeTo(rect(sales).y, 1);
    await assign(sales, { hidden: true });
    expect(sales.open).to.be.false;
    await assign(sales, { hidden: false, open: true });
    await change(() => sales.remove());
    expect(sales.open).to.be.false;
  });
});

describe('a group, for assistive technology', () => {
  for (const [name, width] of Object.entries({ flyout: BAR, disclosure: DRAWER })) {
    it(`has no axe violation as an open ${name}`, async () => {
      await expectNoViolations((await openFlyout(width, { value: 'vat' })).box);
    });
  }

  it('is a button that expands, and its links stay links', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium exposes its accessibility tree.
    await openFlyout(RAIL, { items: group('sales', destination('orders', 'href="#orders"')) });
    const [landmark] = withRole(await accessibilityTree(), 'navigation');
    expect(withRole(landmark, 'button').map(({ name, expanded }) => [name.trim(), expanded])).to.eql([['sales', true]]);
    expect(withRole(landmark, 'link').map(({ name }) => name.trim())).to.eql(['orders']);
  });

  it('has an edge and an arrow in forced colours', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates media.
    await emulateMedia({ forcedColors: 'active' });
    const { $, flyout } = await openFlyout(RAIL);
    const { outlineColor, backgroundColor } = getComputedStyle(flyout);
    for (const ink of [outlineColor, getComputedStyle(part($('#tax'), 'arrow')).borderTopColor]) {
      expect(ink).to.not.be.oneOf([backgroundColor, 'rgba(0, 0, 0, 0)']);
    }
  });
});
