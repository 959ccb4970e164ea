import { expect } from '@open-wc/testing';
import { isVisible, mount, painted, part, rect, settle, unmount } from '../../harness/page.js';
import { rows } from '../../harness/sample-page.js';
import { clickOn, expectRect, hasState, shell, styleOf } from '../../harness/shell.js';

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
