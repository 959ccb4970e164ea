import { expect } from '@open-wc/testing';
import { press } from '../../harness/browser.js';
import { deepActive, part, settle, unmount } from '../../harness/page.js';
import { destinations, FAB, navigation, rows } from '../../harness/sample-page.js';
import { clickOn, focusName, shell } from '../../harness/shell.js';

afterEach(unmount);

describe('focus in <adaptive-scaffold>', () => {
  it('stays on a destination from bar to drawer and back', async () => {
    const { $, resize } = await shell({ width: 400 });
    $('#sent').focus();
    for (const width of [700, 1000, 1300, 400]) {
      await resize(width);
      expect(focusName(), `at ${width}`).to.equal('sent');
    }
  });

  it('stays on the FAB as it changes place', async () => {
    const { $, resize } = await shell({ width: 400, extra: FAB });
    $('#fab').focus();
    await resize(1300);
    expect(focusName()).to.equal('fab');
  });

  for (const [place, top] of [
    ['the top app bar’s', undefined],
    ['the scaffold’s own', ''],
  ]) {
    it(`goes to ${place} menu button when the navigation turns modal, and returns with it`, async () => {
      const { $, resize } = await shell({ top, primary: navigation(destinations(6)) });
      $('#sent').focus();
      await resize(400);
      expect(focusName()).to.equal('menu-button');
      await resize(1000);
      expect(focusName()).to.equal('sent');
    });

    it(`goes into the modal drawer, and back to ${place} menu button`, async () => {
      const { menuButton } = await shell({ top, attributes: 'navigation="modal"' });
      menuButton().focus();
      for (const key of ['Escape', 'Enter']) {
        await press('Enter');
        await settle();
        expect(focusName()).to.equal('inbox');
        await press(key);
        await settle();
        expect(focusName(), key).to.equal('menu-button');
      }
    });

    it(`stays on ${place} menu button as it collapses the drawer`, async () => {
      const { menuButton } = await shell({ top, width: 1300, attributes: 'collapsible' });
      menuButton().focus();
      await press('Space');
      await settle();
      expect(focusName()).to.equal('menu-button');
    });
  }

  it('goes to the navigation when the menu button leaves', async () => {
    const { menuButton, resize } = await shell({ width: 400, primary: navigation(destinations(6), 'value="sent"') });
    menuButton().focus();
    await resize(1300);
    expect(focusName()).to.equal('sent');
  });

  it('stays on a destination when an open modal drawer becomes a standing one', async () => {
    const { $, menuButton, resize } = await shell({ width: 400, primary: navigation(destinations(6)) });
    await clickOn(menuButton());
    await settle();
    $('#drafts').focus();
    await resize(1300);
    expect(focusName()).to.equal('drafts');
  });

  it('goes to the body when the navigation becomes none', async () => {
    const { $, resize } = await shell({ attributes: 'navigation="compact=none"' });
    $('#sent').focus();
    await resize(400);
    expect(focusName()).to.equal('body');
    expect(document.activeElement.localName).to.equal('adaptive-scaffold');
  });

  it('stays in the navigation when a bar drops the footer that had it', async () => {
    const { $, resize } = await shell({ primary: navigation(`${destinations()}<button slot="footer">Help</button>`) });
    $('button').focus();
    await resize(400);
    expect(focusName()).to.equal('inbox');
  });

  it('is not taken from elsewhere on the page', async () => {
    const { box, $, resize } = await shell({ primary: navigation(destinations(6)) });
    box.insertAdjacentHTML('beforeend', '<input id="outside">');
    $('#sent').focus();
    await resize(400);
    $('#outside').focus({ preventScroll: true });
    await resize(1000);
    expect(focusName()).to.equal('outside');
  });

  it('moves by Tab from the skip link through the navigation to the body', async () => {
    const { scaffold } = await shell({
      extra: FAB,
      attributes: 'collapsible',
      body: '<button id="reply">Reply</button>',
    });
    part(scaffold, 'skip-link').focus();
    const order = [];
    for (let i = 0; i < 6; i++) {
      await press('Tab');
      order.push(focusName());
    }
    expect(order).to.eql(['menu-button', 'fab', 'inbox', 'sent', 'drafts', 'reply']);
  });

  it('skips to the body without changing the address', async () => {
    const { scaffold } = await shell({ body: '<button id="reply">Reply</button>' });
    const { href } = location;
    part(scaffold, 'skip-link').focus();
    await press('Enter');
    await press('Tab');
    expect([focusName(), location.href]).to.eql(['reply', href]);
  });

  it('reaches a body of plain text by Tab, so that keys can scroll it', async () => {
    const { scaffold, $ } = await shell({ body: rows(100) });
    $('#drafts').focus();
    await press('Tab');
    expect(deepActive() === scaffold.scroller).to.be.true;
  });
});
