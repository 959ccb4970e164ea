import { expect } from '@open-wc/testing';
import { click, emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { isVisible, mount, part, rect, settle, unmount } from '../../harness/page.js';
import { navigation } from '../../harness/sample-page.js';
import { expectRect, focusName, shell } from '../../harness/shell.js';
import { assign, canPress, change, clickOn, modalCount, pressAndSettle, until } from '../../harness/user.js';
import { destination, expectNoViolations, group, indicatedIn, numbered, shownIn } from './groups-page.js';

const FIRST_FOUR = ['d1', 'd2', 'd3', 'd4'];

afterEach(async () => {
  await resetEmulation();
  unmount();
  document.documentElement.style.fontSize = '';
});

const PLACES = {
  'in a scaffold': (items, attributes, options) => shell({ primary: navigation(items, attributes), ...options }),
  alone: (items, attributes, options) =>
    mount(
      `<adaptive-layout ${options.attributes ?? ''}>${navigation(items, attributes)}</adaptive-layout>`.replace(
        ' slot="primary-navigation"',
        '',
      ),
      options,
    ),
};

for (const [place, mountIn] of Object.entries(PLACES)) {
  async function bar({ items = numbered(7), value = 'd1', ...options } = {}) {
    const page = await mountIn(items, `overflow="more" value="${value}"`, { width: 400, ...options });
    const navigation = page.$('#navigation');
    const more = () => part(navigation, 'more-button');
    // It loads on first use.
    await until(more);
    return { ...page, navigation, more, shown: () => shownIn(page.box), indicated: () => indicatedIn(page.box) };
  }

  describe(`overflow="more", ${place}`, () => {
    it('keeps a bar of the first four and More, in equal shares', async () => {
      const { $, navigation, more, shown } = await bar({ dir: 'rtl' });
      const { x, y, width } = rect(navigation);
      expect(shown()).to.eql(FIRST_FOUR);
      expectRect(more(), { x, y, width: width / 5, height: rect($('#d1')).height });
      expect(more().textContent.trim()).to.equal('More');
      await assign(navigation, { moreLabel: '<Mehr>' });
      expect(more().textContent.trim()).to.equal('<Mehr>');
    });

    it('opens a drawer with them all, and carries the indicator of a choice there', async () => {
      const { $, navigation, more, shown, indicated } = await bar();
      await clickOn(more());
      expect([modalCount(), shown().length, focusName()]).to.eql([1, 7, 'd1']);
      await clickOn($('#d6'));
      expect([modalCount(), navigation.value, shown(), indicated()]).to.eql([0, 'd6', FIRST_FOUR, ['navigation']]);
      expect([more().getAttribute('aria-current'), focusName()]).to.eql(['true', 'navigation']);
    });

    for (const attributes of ['', 'transition-duration="0"']) {
      it(`is reached by the arrows, and gets focus back after Escape ${attributes}`, async () => {
        const { $, more } = await bar({ attributes });
        $('#d4').focus();
        await pressAndSettle('ArrowRight', 'Enter');
        expect(modalCount()).to.equal(1);
        await pressAndSettle('Escape');
        expect([modalCount(), more().matches(':focus')]).to.eql([0, true]);
        await pressAndSettle('ArrowRight');
        expect(focusName()).to.equal('d1');
      });
    }

    it('keeps the room of the bar while the drawer is open, which the scrim and a change of mode close', async () => {
      const { more, resize, navigation, shown } = await bar();
      const before = rect(navigation);
      await clickOn(more());
      await click(900, 300);
      await settle();
      expect([modalCount(), rect(navigation)]).to.eql([0, before]);
      await clickOn(more());
      await resize(700);
      expect([modalCount(), shown().length, more(), focusName()]).to.eql([0, 7, undefined, 'd1']);
    });

    it('has no axe violation, closed or open', async () => {
      const { box, more } = await bar({ value: 'd8', items: numbered(7) + destination('d8', 'badge="2"') });
      await expectNoViolations(box);
      await clickOn(more());
      await expectNoViolations(box);
    });

    if (place === 'alone') return;

    it('shows a dot for the badges of those it stands for, in groups too', async () => {
      const { $, more } = await bar({ items: numbered(5) + group('sales', destination('orders')) });
      const dot = () => more().querySelector('[part~=badge]');
      await assign($('#d2'), { badge: '3' });
      expect(dot()).to.be.null;
      await assign($('#orders'), { badge: '12', badgeLabel: 'Neu' });
      expectRect(dot(), { width: 6, height: 6 });
      expect(dot().getAttribute('aria-label')).to.equal('Neu');
      await assign($('#orders'), { badge: null });
      expect(dot()).to.be.null;
    });

    it('opens the group that has the selection in the drawer', async () => {
      const items = numbered(5) + group('sales', destination('orders'));
      const { $, more, indicated } = await bar({ items, value: 'orders' });
      expect(indicated()).to.eql(['navigation']);
      await clickOn(more());
      expect([canPress($('#orders')), focusName()]).to.eql([true, 'orders']);
    });

    it('goes by the order of the page, and by what the page shows', async () => {
      const items = `${destination('last', 'slot="footer"')}<h2>All</h2><div>${numbered(6)}</div>`;
      const { $, more, shown } = await bar({ items });
      expect(shown()).to.eql(FIRST_FOUR);
      await change(() => $('#d1').before($('#d6')));
      await change(() => ($('#d2').style.display = 'none'));
      expect(shown()).to.eql(['d6', 'd1', 'd3', 'd4']);
      await assign($('#last'), { hidden: true });
      expect([shown().length, more()]).to.eql([5, undefined]);
    });

    it('takes focus from a destination that a narrower window puts behind it', async () => {
      const { $, more, resize } = await bar();
      await resize(700);
      $('#d6').focus();
      await resize(400);
      expect(more().matches(':focus')).to.be.true;
    });

    it('can be turned off and on', async () => {
      const { scaffold, navigation, more } = await bar();
      await assign(navigation, { overflow: 'modal' });
      expect(scaffold.navigationMode).to.equal('modal');
      await assign(navigation, { overflow: ' MORE ' });
      expect([scaffold.navigationMode, isVisible(more())]).to.eql(['bar', true]);
    });

    it('shows its icon and its indicator in forced colours', async function () {
      if (engine !== 'chromium') this.skip(); // Only Chromium emulates media.
      await emulateMedia({ forcedColors: 'active' });
      const { navigation } = await bar({ value: 'd7' });
      const ground = getComputedStyle(navigation).backgroundColor;
      const icon = getComputedStyle(part(navigation, 'icon').firstElementChild).fill;
      for (const ink of [icon, getComputedStyle(part(navigation, 'indicator')).outlineColor]) {
        expect(ink).to.not.be.oneOf([ground, 'rgba(0, 0, 0, 0)']);
      }
    });

    it('fits in 320 px with text at 200%', async () => {
      document.documentElement.style.fontSize = '200%';
      const { navigation } = await bar({ width: 320 });
      const label = rect(part(navigation, 'label'));
      expect(label.right).to.be.at.most(320);
      expect(label.bottom).to.be.at.most(rect(navigation).bottom);
    });
  });
}
