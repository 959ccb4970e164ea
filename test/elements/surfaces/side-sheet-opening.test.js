import { expect } from '@open-wc/testing';
import { click, mouseDown, mouseMove, mouseUp } from '../../harness/browser.js';
import { isVisible, mount, part, record, rect, settle, unmount } from '../../harness/page.js';
import { rows, sheetPage } from '../../harness/pane-pages.js';
import {
  assign,
  canPress,
  centre,
  change,
  clickOn,
  expectBox,
  focusName,
  hasFocusWithin,
  modalCount,
  pressAndSettle,
  tabStops,
} from '../../harness/user.js';

/** Opens the sheet as a keyboard user does. */
async function opened(options) {
  const page = await sheetPage({ width: 400, ...options });
  page.$('#opener').focus();
  await pressAndSettle('Enter');
  return page;
}

describe('opening and closing a side sheet', () => {
  afterEach(unmount);

  it('works by show(), close(), toggle() and the attribute, each with one open-change and no cancel', async () => {
    const { sheet, $, box } = await sheetPage();
    const events = record(sheet, 'open-change', 'cancel');
    const above = record(box, 'open-change');
    const steps = [
      () => sheet.show(),
      () => sheet.show(),
      () => sheet.close(),
      () => sheet.toggle(),
      () => sheet.removeAttribute('open'),
    ];
    const seen = [];
    for (const step of steps) {
      await change(step);
      seen.push(isVisible($('#field')));
    }
    expect(seen).to.eql([true, true, false, true, false]);
    expect(events.map(({ detail }) => detail)).to.eql([true, false, true, false].map((open) => ({ open })));
    expect(above).to.have.length(0);
  });

  it('works from a button with commandfor, with no script', async () => {
    const { sheet, $ } = await sheetPage({
      content: '<button id="done" commandfor="sheet" command="--close"><b>Done</b></button>',
    });
    const seen = [];
    for (const button of ['#opener', '#opener', '#opener', '#done']) {
      await clickOn($(button));
      seen.push(sheet.open);
    }
    expect(seen).to.eql([true, false, true, false]);
  });

  it('works from a custom element with commandfor', async () => {
    const { sheet, $ } = await sheetPage();
    $('#content').innerHTML = '<fancy-button commandfor="sheet" command="--toggle">Filters</fancy-button>';
    await clickOn($('fancy-button'));
    expect(sheet.open).to.be.true;
  });

  it('works from a button whose click goes no further', async () => {
    const { sheet, $ } = await sheetPage();
    $('#content').addEventListener('click', (event) => event.stopPropagation());
    await clickOn($('#opener'));
    expect(sheet.open).to.be.true;
  });

  for (const [way, dismiss] of [
    ['Escape', () => pressAndSettle('Escape')],
    ['the scrim', () => click(600, 400).then(settle)],
    ['the close button', (sheet) => clickOn(part(sheet, 'close-button'))],
  ]) {
    it(`closes on ${way}, after cancel, and returns focus`, async () => {
      const { sheet } = await opened();
      const events = record(sheet, 'cancel', 'open-change');
      await dismiss(sheet);
      expect([events.map(({ type }) => type), sheet.open, modalCount(), focusName()]).to.eql([
        ['cancel', 'open-change'],
        false,
        0,
        'opener',
      ]);
    });

    it(`stays open on ${way}, however often, while cancel is cancelled`, async () => {
      const { sheet } = await opened();
      const events = record(sheet, 'open-change');
      sheet.addEventListener('cancel', (event) => event.preventDefault());
      for (let i = 0; i < 3; i++) await dismiss(sheet);
      expect([sheet.open, modalCount(), events.length, hasFocusWithin(sheet)]).to.eql([true, 1, 0, true]);
    });
  }

  it('takes focus when modal, and keeps Tab off the page', async () => {
    const { sheet } = await opened();
    expect(hasFocusWithin(sheet)).to.be.true;
    part(sheet, 'close-button').focus();
    expect(await tabStops(1)).to.eql(['field']);
    document.querySelector('#opener').focus();
    expect(focusName()).to.equal('field');
  });

  it('gives focus to content that asks for it with autofocus', async () => {
    await opened({ content: '<input aria-label="From"><input id="to" aria-label="To" autofocus>' });
    expect(focusName()).to.equal('to');
  });

  it('leaves focus alone when standard, and returns it when closed from inside', async () => {
    const { sheet } = await opened({ width: 1000 });
    expect(focusName()).to.equal('opener');
    part(sheet, 'close-button').focus();
    await pressAndSettle('Enter');
    expect([sheet.open, focusName()]).to.eql([false, 'opener']);
  });

  it('stays open through resizes, with focus, typing and scroll position', async () => {
    const { sheet, $, resize } = await opened({
      content: `${rows(30)}<input id="field" value="Ada">${rows(30, 'more')}`,
    });
    const events = record(sheet, 'open-change', 'cancel');
    $('#field').focus();
    $('#field').scrollIntoView();
    const { y } = rect($('#field'));
    for (const [width, modals] of [
      [1000, 0],
      [400, 1],
      [1300, 0],
    ]) {
      await resize(width);
      expect([sheet.open, modalCount(), focusName()], `at ${width}`).to.eql([true, modals, 'field']);
      expectBox($('#field'), { y });
    }
    expect(events).to.have.length(0);
  });

  it('returns focus to its button when a standard sheet closes with no motion', async () => {
    const { $ } = await mount(
      '<adaptive-provider measure="self" transition-duration="0"><button id="opener">Open</button><side-sheet>Text</side-sheet></adaptive-provider>',
    );
    $('#opener').focus();
    await assign($('side-sheet'), { open: true });
    part($('side-sheet'), 'close-button').focus();
    await pressAndSettle('Enter');
    expect(focusName()).to.equal('opener');
  });

  it('returns focus to its button after changing mode', async () => {
    const { $, resize } = await opened({ width: 1000 });
    $('#field').focus();
    await resize(400);
    await pressAndSettle('Escape');
    expect(focusName()).to.equal('opener');
  });

  it('stays open when a selection is dragged out onto the scrim', async () => {
    const { sheet, $ } = await opened();
    const { x, y } = centre($('#field'));
    await mouseMove(x, y);
    await mouseDown();
    await mouseMove(600, y);
    await mouseUp();
    await settle();
    expect(sheet.open).to.be.true;
  });

  it('stays open when a file picker inside it is cancelled', async () => {
    const { sheet, $ } = await opened({ content: '<input type="file">' });
    await change(() => $('input').dispatchEvent(new Event('cancel', { bubbles: true })));
    expect(sheet.open).to.be.true;
  });

  for (const [name, content, open] of [
    ['sheet', '<side-sheet id="inner" headline="More"></side-sheet>', (inner) => inner.show()],
    ['dialog', '<dialog id="inner"><button>OK</button></dialog>', (inner) => inner.showModal()],
    ['popover', '<div id="inner" popover>Tip</div>', (inner) => inner.showPopover()],
  ]) {
    it(`closes only a ${name} inside it on the first Escape`, async () => {
      const { sheet, $ } = await opened({ content: `<button id="more">More</button>${content}` });
      $('#more').addEventListener('click', () => open($('#inner')));
      // By keyboard, since WebKit takes a click where the last test clicked for the rest of a double click.
      $('#more').focus();
      await pressAndSettle('Enter');
      expect($('#inner').matches('[open],:popover-open'), 'it has opened').to.be.true;
      await pressAndSettle('Escape');
      expect([sheet.open, modalCount(), $('#inner').matches('[open],:popover-open')]).to.eql([true, 1, false]);
      await pressAndSettle('Escape');
      expect([sheet.open, focusName()]).to.eql([false, 'opener']);
    });
  }

  it('keeps a dialog opened from it on top when it turns modal', async () => {
    const { $, resize } = await opened({ width: 1000, content: '<dialog><button id="ok">OK</button></dialog>' });
    await change(() => $('dialog').showModal());
    await resize(400);
    expect([canPress($('#ok')), focusName()]).to.eql([true, 'ok']);
  });

  it('frees the page when it is removed while open, and is modal again when put back', async () => {
    const { sheet, $, layout } = await opened();
    await change(() => sheet.remove());
    expect(canPress($('#opener'))).to.be.true;
    await change(() => layout.append(sheet));
    expect([modalCount(), canPress($('#field'))]).to.eql([1, true]);
  });

  for (const hidden of ['itself', 'an ancestor']) {
    it(`does not block the page while ${hidden} is hidden`, async () => {
      const { sheet, box } = await opened();
      const target = hidden === 'itself' ? sheet : box;
      await assign(target, { hidden: true });
      expect([sheet.open, modalCount()]).to.eql([true, 0]);
      await assign(target, { hidden: false });
      expect(modalCount()).to.equal(1);
    });
  }

  it('ignores a disabled custom button', async () => {
    const { sheet, $ } = await sheetPage();
    $('#content').innerHTML = '<fancy-button disabled commandfor="sheet" command="--toggle">Filters</fancy-button>';
    await clickOn($('fancy-button'));
    expect(sheet.open).to.be.false;
  });

  it('opens with its content where it was left', async () => {
    const { sheet, $ } = await opened({ content: rows(60) });
    $('#row30').scrollIntoView();
    const { y } = rect($('#row30'));
    for (const open of [false, true]) await assign(sheet, { open });
    expectBox($('#row30'), { y });
  });

  it('can be opened before it is in the page', async () => {
    const { element } = await sheetPage({ width: 400 });
    const sheet = document.createElement('side-sheet');
    sheet.show();
    await change(() => element.append(sheet));
    expect(modalCount()).to.equal(1);
  });
});
