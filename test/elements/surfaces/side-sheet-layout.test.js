import { expect } from '@open-wc/testing';
import { resetEmulation, setViewport } from '../../harness/browser.js';
import { animations, isVisible, mount, painted, part, rect, settle, unmount } from '../../harness/page.js';
import { rows, sheetPage } from '../../harness/pane-pages.js';
import { assign, canPress, change, expectBox, modalCount } from '../../harness/user.js';

const surfaceOf = (sheet) => part(sheet, 'surface');

describe('the place of a side sheet', () => {
  afterEach(unmount);
  afterEach(resetEmulation);

  it('is none while it is closed', async () => {
    const { $ } = await sheetPage();
    expectBox($('#content'), { width: 1000 });
    expect(isVisible($('#field'))).to.be.false;
  });

  it('is 360 px beside the content from expanded', async () => {
    const { sheet, $ } = await sheetPage({ width: 840, attributes: 'open' });
    expectBox(surfaceOf(sheet), { x: 480, width: 360, height: 700 });
    expectBox($('#content'), { width: 480 });
    expect([modalCount(), canPress($('#opener'))]).to.eql([0, true]);
  });

  it('is over the window below expanded, with a scrim of 32% and corners of 16 px', async () => {
    const { sheet, $ } = await sheetPage({ width: 839, attributes: 'open' });
    expectBox(surfaceOf(sheet), { right: innerWidth, width: 360, y: 0, height: innerHeight });
    expectBox($('#content'), { width: 839 });
    expect([modalCount(), canPress($('#opener'))]).to.eql([1, false]);
    expect(getComputedStyle(part(sheet, 'scrim')).backgroundColor).to.match(/0\.32\)$/);
    expect(getComputedStyle(surfaceOf(sheet)).borderRadius).to.equal('16px 0px 0px 16px');
  });

  for (const [side, dir, left] of [
    ['start', 'ltr', true],
    ['start', 'rtl', false],
    ['end', 'rtl', true],
  ]) {
    it(`is on the ${left ? 'left' : 'right'} for side="${side}" in ${dir}, in both modes`, async () => {
      const { sheet, resize } = await sheetPage({ dir, attributes: `open side="${side}"` });
      expectBox(surfaceOf(sheet), left ? { x: 0 } : { right: 1000 });
      await resize(500);
      expectBox(surfaceOf(sheet), left ? { x: 0 } : { right: innerWidth });
    });
  }

  it('follows an adaptive side and mode', async () => {
    const { sheet, resize } = await sheetPage({
      width: 400,
      attributes: 'open side="compact=bottom" mode="medium=standard, large=modal"',
    });
    expectBox(surfaceOf(sheet), { bottom: innerHeight });
    expect(rect(surfaceOf(sheet)).height).to.be.below(300);
    await resize(700);
    expectBox(surfaceOf(sheet), { right: 700, height: 700 });
    await resize(1300);
    expect(modalCount()).to.equal(1);
  });

  it('is under the content as a standard bottom sheet in a scaffold', async () => {
    const { $ } = await mount(
      '<adaptive-scaffold><div id="content">Mail</div><side-sheet slot="bottom-navigation" side="bottom" open headline="Player">Song</side-sheet></adaptive-scaffold>',
    );
    expectBox(surfaceOf($('side-sheet')), { x: 0, width: 1000, bottom: 700 });
    expect(rect($('#content')).bottom).to.be.at.most(rect(surfaceOf($('side-sheet'))).y);
  });

  it('is at the bottom when an adaptive side says so in the secondary navigation', async () => {
    const { $ } = await mount(
      '<adaptive-scaffold><div>Mail</div><side-sheet slot="secondary-navigation" side="bottom" open headline="Player">Song</side-sheet></adaptive-scaffold>',
    );
    expectBox(surfaceOf($('side-sheet')), { bottom: 700 });
  });

  it('is off the edges, with every corner round, when detached', async () => {
    const { sheet, resize } = await sheetPage({ attributes: 'open detached' });
    expectBox(surfaceOf(sheet), { y: 16, right: 984, bottom: 684, width: 360 });
    expect(getComputedStyle(surfaceOf(sheet)).borderRadius).to.equal('16px');
    await resize(500);
    expectBox(surfaceOf(sheet), { y: 16, right: innerWidth - 16, bottom: innerHeight - 16 });
  });

  it('takes the attributes of a pane container', async () => {
    const { sheet } = await sheetPage({
      attributes: 'open width="20rem" padding="8" top-radius="4" surface="surface-container-lowest"',
    });
    expectBox(surfaceOf(sheet), { width: 320, y: 8, right: 992 });
    expect(getComputedStyle(surfaceOf(sheet))).to.include({
      borderTopLeftRadius: '4px',
      backgroundColor: 'rgb(255, 255, 255)',
    });
  });

  it('leaves some scrim to press in a narrow window', async () => {
    await setViewport({ width: 500 });
    const { sheet } = await sheetPage({ width: 500, attributes: 'open width="900"' });
    expectBox(surfaceOf(sheet), { x: 56, right: 500 });
  });

  for (const attributes of ['mode="standard"', 'mode="modal"', 'mode="modal" side="bottom"']) {
    it(`keeps headline and actions in view around long content, with ${attributes}`, async () => {
      const { sheet, $ } = await sheetPage({
        attributes: `open ${attributes}`,
        content: `${rows(60)}<button slot="actions" id="apply">Apply</button>`,
      });
      $('#row59').scrollIntoView();
      expect([part(sheet, 'close-button'), $('#row59'), $('#apply')].map((each) => canPress(each))).to.eql([
        true,
        true,
        true,
      ]);
    });
  }

  it('shows a slotted headline in place of the attribute, and no empty actions', async () => {
    const { sheet, $ } = await sheetPage({ attributes: 'open', content: '<h2 slot="headline">Sort</h2>' });
    expect([isVisible($('h2')), isVisible(part(sheet, 'actions'))]).to.eql([true, false]);
  });

  it('is the window even inside a transformed, clipping ancestor', async () => {
    const { sheet, box } = await sheetPage({ width: 400, attributes: 'open' });
    await assign(box.style, { translate: '10px', overflow: 'hidden' });
    expectBox(surfaceOf(sheet), { right: innerWidth, height: innerHeight });
  });

  describe('in motion', () => {
    async function partWay(page, open) {
      await assign(page.element, { transitionDuration: 1e6 });
      page.sheet.open = open;
      await painted();
      for (const animation of animations()) animation.currentTime = 1e5;
    }

    it('slides in from its edge, and turns round where it is', async () => {
      const page = await sheetPage({ width: 400 });
      await partWay(page, true);
      const { x } = rect(surfaceOf(page.sheet));
      expect(x).to.be.within(innerWidth - 359, innerWidth - 1);
      page.sheet.close();
      await painted();
      expectBox(surfaceOf(page.sheet), { x });
      await settle();
      expect([isVisible(page.$('#field')), modalCount()]).to.eql([false, 0]);
    });

    it('frees the page as soon as it starts to leave', async () => {
      const page = await sheetPage({ width: 400, attributes: 'open' });
      await partWay(page, false);
      expect([isVisible(page.$('#field')), canPress(page.$('#opener'))]).to.eql([true, true]);
    });

    it('is at rest at once when it is open from the start', async () => {
      const { element } = await sheetPage();
      await change(() => element.replaceChildren());
      element.innerHTML = '<side-sheet open headline="Filters"></side-sheet>';
      await painted();
      expect(animations()).to.have.length(0);
    });
  });
});
