import { expect } from '@open-wc/testing';
import { isVisible, part } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { assign, canPress, centre, change } from '../harness/user.js';
import { lines, listDetail, PLACES, scaffold, SCROLLING } from './long-pages.js';
import { addToBody, cleanUpPages, DESKTOP, openPage, PHONE, readTo, TABLET } from './whole-window.js';

const card = (layer) =>
  `<div id="card" style="position:relative;z-index:${layer};height:3000px;background:white"></div>`;
const DIALOG = '<div id="dialog" hidden style="position:fixed;inset:0;z-index:45;background:white"></div>';
const BARS = ['#top', '#sent', '#fab'];

const covered = ($, selectors) => selectors.filter((selector) => !canPress($(selector)));

describe('stacking', () => {
  cleanUpPages();

  for (const scrolling of SCROLLING) {
    const shell = (body, parts) => scaffold(body, `scrolling="${scrolling}"`, parts);

    describe(`with scrolling="${scrolling}", a card with z-index 20`, () => {
      for (const [place, wrap] of Object.entries(PLACES)) {
        it(`in ${place} stays under the bars and the FAB`, async () => {
          const $ = await openPage(shell(wrap(card(20))));
          await readTo($('#card'));
          expect(covered($, BARS)).to.eql([]);
        });
      }

      for (const [name, options] of Object.entries({
        'right to left': { dir: 'rtl' },
        'in a shadow root': { shadow: true },
        'beside a rail': { width: TABLET },
      })) {
        it(`stays under them ${name}`, async () => {
          const $ = await openPage(shell(card(20)), options);
          await readTo($('#card'));
          expect(covered($, BARS)).to.eql([]);
        });
      }

      it("stays under the page's own bottom bar", async () => {
        const $ = await openPage(shell(`${card(20)}<div id="player" slot="bottom-navigation">Playing</div>`));
        await readTo($('#card'));
        expect(covered($, ['#player'])).to.eql([]);
      });

      it("stays under the scaffold's own menu button, and the skip link", async () => {
        const $ = await openPage(shell(card(20), { top: '', primary: navigation(destinations(7)) }));
        await readTo($('#card'));
        expect(canPress(part($('#app'), 'menu-button')), 'the menu button').to.equal(true);
        await change(() => part($('#app'), 'skip-link').focus());
        expect(canPress(part($('#app'), 'skip-link')), 'the skip link').to.equal(true);
      });
    });

    describe(`with scrolling="${scrolling}", --adaptive-z-index`, () => {
      for (const selector of [':root', 'adaptive-scaffold']) {
        it(`on ${selector} lifts the bars and the FAB over higher content`, async () => {
          const $ = await openPage(shell(card(500)), { css: `${selector} { --adaptive-z-index: 600 }` });
          await readTo($('#card'));
          expect(covered($, BARS)).to.eql([]);
        });
      }

      it('lowers them under a lower overlay', async () => {
        const $ = await openPage(shell(lines()), { css: ':root { --adaptive-z-index: 2 }' });
        addToBody('div', { style: 'position:fixed;inset:0;z-index:10' });
        expect(covered($, BARS)).to.eql(BARS);
      });

      it('is by default under an overlay with z-index 40 that comes before the shell', async () => {
        const $ = await openPage(`<div style="position:fixed;inset:0;z-index:40"></div>${shell(lines())}`);
        expect(covered($, BARS)).to.eql(BARS);
      });

      it('never lifts them over a modal sheet', async () => {
        const $ = await openPage(shell('<side-sheet open side="bottom"><p id="text">Text</p></side-sheet>'), {
          css: ':root { --adaptive-z-index: 99999 }',
        });
        expect(covered($, [...BARS, '#text'])).to.eql(BARS);
      });
    });

    describe(`with scrolling="${scrolling}", a fixed dialog covers its backdrop in the body, the bars and the FAB`, () => {
      const sheet = (attributes) => `${lines()}<side-sheet open mode="standard" ${attributes}>${DIALOG}</side-sheet>`;
      const cases = [
        ...Object.entries(PLACES).map(([place, wrap]) => [place, shell(wrap(DIALOG + lines())), PHONE]),
        ['a feed', shell(`<feed-layout stagger><div>${DIALOG}Card</div></feed-layout>`), PHONE],
        ['a slot layout', shell(`<slot-layout enter="fade"><div>${DIALOG}Text</div></slot-layout>`), PHONE],
        ['the secondary body', shell(`Text<div slot="secondary-body">${DIALOG}Text</div>`), DESKTOP],
        ['a detail beside its list', shell(listDetail('List', DIALOG, { attributes: 'resizable' })), DESKTOP],
        ['a standard sheet', shell(sheet('slot="secondary-navigation"')), DESKTOP],
        ['a detached standard sheet', shell(sheet('slot="secondary-navigation" detached')), DESKTOP],
        ['a standard bottom sheet', shell(sheet('slot="bottom-navigation" side="bottom" height="200"')), DESKTOP],
      ];

      const top = `<top-app-bar id="top" slot="top-navigation"><div slot="trailing">${DIALOG}</div></top-app-bar>`;
      const primary = navigation(`${destinations()}<div slot="footer">${DIALOG}</div>`);
      cases.push(['the app bar', shell('Text', { top }), DESKTOP], ['the rail', shell('Text', { primary }), DESKTOP]);

      async function expectOnTop($) {
        await assign($('#dialog'), { hidden: false });
        const points = [...BARS, '#dialog'].map((selector) => [selector, centre($(selector))]);
        addToBody('div', { style: 'position:fixed;inset:0;z-index:40' });
        const missed = points.filter(([, point]) => !canPress($('#dialog'), point));
        expect(missed.map(([selector]) => selector)).to.eql([]);
      }

      for (const [place, markup, width] of cases) {
        it(`from ${place}`, async () => expectOnTop(await openPage(markup, { width })));
      }

      it('from a pane that has slid in', async () => {
        const $ = await openPage(shell(listDetail('List', DIALOG)));
        await assign($('#layout'), { activePane: 'detail' });
        await expectOnTop($);
      });

      it('from a standard sheet that was modal before', async () => {
        const $ = await openPage(shell(sheet('slot="secondary-navigation"')), { width: DESKTOP });
        for (const mode of ['modal', 'standard']) await assign($('side-sheet'), { mode });
        expect(isVisible(part($('side-sheet'), 'surface'))).to.equal(true);
        await expectOnTop($);
      });

      it('and the sheet is back under the page’s overlays once the dialog has closed', async () => {
        const $ = await openPage(shell(sheet('slot="secondary-navigation"')), { width: DESKTOP });
        await expectOnTop($);
        await assign($('#dialog'), { hidden: true });
        expect(covered($, ['side-sheet'])).to.eql(['side-sheet']);
      });
    });
  }
});
