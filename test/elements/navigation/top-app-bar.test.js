import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { click, emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { isVisible, mount, painted, part, record, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { rows } from '../../harness/sample-page.js';
import { clickOn, errorsOf, expectRect, hasState, shell, styleOf } from '../../harness/shell.js';
import { assign, canPress, change, focusName, pressAndSettle, tabStops } from '../../harness/user.js';

afterEach(unmount);

describe('<top-app-bar>', () => {
  const ACTIONS =
    '<button id="trailing" slot="trailing" style="width:48px">T</button><button id="leading" slot="leading" style="width:48px">L</button>';

  it('is 64 px high, and shows its headline as text', async () => {
    const { element } = await mount('<top-app-bar headline="<b>Mail</b>"></top-app-bar>');
    expectRect(element, { width: 1000, height: 64 });
    expect(part(element, 'headline').textContent.trim()).to.equal('<b>Mail</b>');
    expect([part(element, 'menu-button'), part(element, 'back-button')].some(isVisible)).to.be.false;
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`keeps its actions on either side of a long headline, in ${dir}`, async () => {
      const { element, $ } = await mount(
        `<top-app-bar>${ACTIONS}<h1>${'Quarterly report '.repeat(9)}</h1></top-app-bar>`,
        { width: 320, dir },
      );
      const [left, right] = dir === 'rtl' ? ['#trailing', '#leading'] : ['#leading', '#trailing'];
      expectRect($(left), { x: 4, width: 48 });
      expectRect($(right), { right: 316, width: 48 });
      expectRect(element, { height: 64 });
    });
  }

  it('grows with its content', async () => {
    const { element } = await mount('<top-app-bar><div slot="trailing" style="height:90px"></div></top-app-bar>');
    expect(rect(element).height).to.be.at.least(90);
  });

  it('shows the menu button only at the top of a scaffold, also in a wrapper', async () => {
    const { $$ } = await shell({
      attributes: 'collapsible',
      top: '<header slot="top-navigation"><top-app-bar></top-app-bar></header>',
      body: '<top-app-bar></top-app-bar>',
    });
    expect($$('top-app-bar').map((bar) => isVisible(part(bar, 'menu-button')))).to.eql([true, false]);
  });

  it('leaves the menu button to the scaffold while it is not shown', async () => {
    const { menuButton } = await shell({
      width: 400,
      attributes: 'navigation="modal"',
      top: '<slot-layout slot="top-navigation"><top-app-bar slot="large.."></top-app-bar><top-app-bar></top-app-bar></slot-layout>',
    });
    expect(!!menuButton()).to.be.true;
  });

  it('shows a back button in a pane that can go back', async () => {
    const { $ } = await shell({
      width: 400,
      body: '<list-detail-layout active-pane="detail"><p slot="list">List</p><div slot="detail"><top-app-bar id="inner" back-label="Zurück"></top-app-bar></div></list-detail-layout>',
    });
    const button = part($('#inner'), 'back-button');
    expect([button.ariaLabel, isVisible(part($('#top'), 'back-button'))]).to.eql(['Zurück', false]);
    await clickOn(button);
    expect($('list-detail-layout').activePane).to.equal('list');
  });
});

describe('the colour of <top-app-bar>', () => {
  async function scroll(scroller, top) {
    scroller.scrollTop = top;
    await settle();
  }

  it('changes while the body is scrolled under it', async () => {
    const { scaffold, $ } = await shell({ body: rows(100) });
    const atRest = styleOf($('#top'), 'background-color');
    await scroll(scaffold.scroller, 100);
    expect(styleOf($('#top'), 'background-color')).not.to.equal(atRest);
    await scroll(scaffold.scroller, 0);
    expect(styleOf($('#top'), 'background-color')).to.equal(atRest);
  });

  it('changes for a user’s own scroller', async () => {
    const { $ } = await mount(`<top-app-bar></top-app-bar><div style="height:200px;overflow:auto">${rows(50)}</div>`);
    await scroll($('div'), 100);
    expect(hasState($('top-app-bar'), 'scrolled')).to.be.true;
  });

  it('stays for a scroller further down', async () => {
    const { $ } = await shell({
      body: `${rows(3)}<div id="inner" style="height:200px;overflow:auto">${rows(50)}</div>`,
    });
    await scroll($('#inner'), 100);
    expect(hasState($('#top'), 'scrolled')).to.be.false;
  });

  it('returns when a router replaces the scrolled page', async () => {
    const { $ } = await shell({ body: `<div id="page" style="height:300px;overflow:auto">${rows(50)}</div>` });
    await scroll($('#page'), 100);
    $('#page').outerHTML = '<p>Sent</p>';
    await painted();
    await painted();
    expect(hasState($('#top'), 'scrolled')).to.be.false;
  });
});

describe('the size of <top-app-bar>', () => {
  const ACTION = '<button id="action" slot="trailing" style="width:48px;height:48px">A</button>';

  for (const [attributes, height] of [
    ['size="medium"', 112],
    ['size=" Large "', 152],
    ['subtitle="3 unread"', 64],
    ['size="medium" subtitle="3 unread"', 136],
    ['size="large" subtitle="3 unread"', 152],
  ]) {
    it(`is ${height} px with ${attributes}, and the actions stay in the first row`, async () => {
      const headline = 'Quarterly report '.repeat(9);
      const { element, $ } = await mount(`<top-app-bar headline="${headline}" ${attributes}>${ACTION}</top-app-bar>`, {
        width: 400,
      });
      expectRect(element, { width: 400, height });
      expectRect($('#action'), { y: 8, right: 396 });
      expectRect(part(element, 'headline'), { x: 16 });
    });
  }

  it('follows the size class', async () => {
    const { $, resize } = await shell({
      width: 400,
      top: '<top-app-bar slot="top-navigation" size="compact=large"></top-app-bar>',
    });
    expectRect($('top-app-bar'), { height: 152 });
    await resize(700);
    expectRect($('top-app-bar'), { height: 64 });
  });

  it('is small, with one warning, if it cannot be read', async () => {
    const { element } = await mount('<top-app-bar></top-app-bar>');
    const warnings = await warningsOf(() => assign(element, { size: 'huge' }));
    expect([warnings.length, rect(element).height]).to.eql([1, 64]);
  });

  it('grows with large text, and cuts no line off', async () => {
    document.documentElement.style.fontSize = '200%';
    try {
      const { element } = await mount('<top-app-bar headline="Mail" subtitle="3 unread"></top-app-bar>');
      for (const size of ['small', 'medium', 'large']) {
        await assign(element, { size });
        const headline = part(element, 'headline');
        expect(headline.scrollHeight, size).to.be.at.most(headline.clientHeight + 1);
        expect(rect(headline).bottom, size).to.be.at.most(rect(element).bottom);
      }
    } finally {
      document.documentElement.style.fontSize = '';
    }
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`centres its headline between unequal sides, until it needs the room, in ${dir}`, async () => {
      const { element, $ } = await mount(`<top-app-bar centered headline="Mail">${ACTION}</top-app-bar>`, {
        width: 400,
        dir,
      });
      const { x, width } = rect(part(element, 'headline'));
      expect(x + width / 2).to.be.closeTo(200, 1);
      expect(width).to.be.below(100);
      await assign(element, { headline: 'Quarterly report '.repeat(9) });
      expectRect($('#action'), { x: dir === 'rtl' ? 4 : 348, width: 48 });
    });
  }
});

describe('the overflow of <top-app-bar>', () => {
  const ACTIONS = ['one', 'two', 'three']
    .map(
      (id) =>
        `<button id="${id}" slot="overflow" style="width:100px;height:40px;color:#000;background:#fff">${id}</button>`,
    )
    .join('');

  async function appBar({ attributes = '', extra = '', ...box } = {}) {
    const top = `<top-app-bar id="top" slot="top-navigation" headline="Quarterly report" ${attributes}>
      <button id="kept" slot="trailing" style="width:48px;color:#000;background:#fff">K</button>${ACTIONS}${extra}</top-app-bar>`;
    const page = await shell({ top, width: 400, ...box });
    const bar = page.$('#top');
    const more = part(bar, 'more-button');
    const open = async () => {
      await clickOn(more);
      await settle();
    };
    return {
      ...page,
      bar,
      more,
      open,
      seen: () => [hasState(bar, 'overflowing'), isVisible(more), isVisible(page.$('#two'))],
    };
  }
  const STANDING = [false, false, true];
  const CLOSED = [true, true, false];
  const OPEN = [true, true, true];

  it('keeps actions in the bar while they fit, and never moves their nodes', async () => {
    const { $, bar, seen, size } = await appBar({ width: 800 });
    const mutations = [];
    new MutationObserver((records) => mutations.push(...records)).observe(bar, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    expect(seen()).to.eql(STANDING);
    const errors = await errorsOf(async () => {
      for (const [width, expected] of [
        [450, CLOSED],
        [320, CLOSED],
        [590, STANDING],
        [400, CLOSED],
      ]) {
        size(width);
        await painted();
        expect(seen(), `in the first frame at ${width}`).to.eql(expected);
        await settle();
      }
    });
    expect([errors, mutations.length, canPress($('#kept'))]).to.eql([[], 0, true]);
  });

  it('follows its headline and its actions', async () => {
    const { $, bar, seen } = await appBar({ width: 500 });
    expect(seen()).to.eql(CLOSED);
    await assign(bar, { headline: 'Mail' });
    expect(seen()).to.eql(STANDING);
    await change(() =>
      bar.insertAdjacentHTML('beforeend', '<button id="four" slot="overflow" style="width:100px">4</button>'),
    );
    expect(seen()).to.eql(CLOSED);
    await assign($('#four'), { hidden: true });
    expect(seen()).to.eql(STANDING);
  });

  it('stays at rest when the page restyles what has overflowed', async () => {
    const extra = '<style>:state(overflowing) > [slot=overflow] { width: 20px !important }</style>';
    const { seen, resize } = await appBar({ extra });
    await resize(420);
    expect(seen()).to.eql(CLOSED);
  });

  it('leaves actions in a tall bar, whose headline has a row of its own, until it shrinks', async () => {
    const { scaffold, seen } = await appBar({ attributes: 'size="medium"', body: rows(100) });
    expect(seen()).to.eql(STANDING);
    await change(() => (scaffold.scroller.scrollTop = 200));
    expect(seen()).to.eql(CLOSED);
    await change(() => (scaffold.scroller.scrollTop = 0));
    expect(seen()).to.eql(STANDING);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`opens under its button, and closes on a choice or a press outside, in ${dir}`, async () => {
      const { $, bar, more, open, seen } = await appBar({ dir, attributes: 'more-label="Mehr"' });
      const clicks = record($('#three'), 'click');
      await open();
      const edge = dir === 'rtl' ? 'x' : 'right';
      expectRect(part(bar, 'overflow'), { y: rect(more).bottom, [edge]: rect(more)[edge] });
      expect([more.ariaLabel, more.ariaExpanded]).to.eql(['Mehr', 'true']);
      await clickOn($('#three'));
      expect([clicks.length, more.ariaExpanded, ...seen()]).to.eql([1, 'false', ...CLOSED]);
      await open();
      await click(200, 400);
      expect(seen()).to.eql(CLOSED);
    });
  }

  it('works by keyboard', async () => {
    const { more, seen } = await appBar();
    more.focus();
    await pressAndSettle('Enter');
    expect(await tabStops(2)).to.eql(['one', 'two']);
    await pressAndSettle('Escape');
    expect([focusName(), ...seen()]).to.eql(['more-button', ...CLOSED]);
    await pressAndSettle('Space', 'Tab', 'Tab', 'Tab', 'Tab');
    expect([document.activeElement.id, ...seen()]).to.eql(['inbox', ...CLOSED]);
  });

  it('never drops focus in a resize', async () => {
    const { $, resize, seen } = await appBar({ width: 800 });
    $('#two').focus();
    await resize(400);
    expect(focusName()).to.equal('more-button');
    await resize(800);
    expect(focusName()).to.equal('one');
    await resize(400);
    await pressAndSettle('Enter', 'Tab', 'Tab');
    await resize(420);
    expect([focusName(), ...seen()]).to.eql(['two', ...OPEN]);
    await resize(800);
    expect([focusName(), ...seen()]).to.eql(['two', ...STANDING]);
  });

  it('leaves a dialog in view that is written among the actions', async () => {
    const { $, open } = await appBar({ extra: '<dialog slot="overflow"><button id="yes">Yes</button></dialog>' });
    $('#one').onclick = () => $('dialog').showModal();
    await open();
    await clickOn($('#one'));
    await settle();
    expect([canPress($('#yes')), focusName()]).to.eql([true, 'yes']);
    await pressAndSettle('Escape');
    expect([$('dialog').open, focusName()]).to.eql([false, 'more-button']);
  });

  it('gives axe nothing to find while it is open', async () => {
    const { box, open, seen } = await appBar({ attributes: 'subtitle="3 unread"' });
    await open();
    const { violations } = await axe.run(box, { resultTypes: ['violations'] });
    expect([violations.map(({ id }) => id), seen()]).to.eql([[], OPEN]);
  });

  it('has an edge in forced colours', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates them.
    await emulateMedia({ forcedColors: 'active' });
    const { bar, open } = await appBar();
    await open();
    const edge = styleOf(part(bar, 'overflow'), 'outline-color');
    await resetEmulation();
    expect(edge).to.equal('rgb(0, 0, 0)');
  });
});
