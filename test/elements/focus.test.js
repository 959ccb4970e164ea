import { expect } from '@open-wc/testing';
import { mailApp } from '../harness/mail-app.js';
import { deepActive, isVisible, mount, part, unmount } from '../harness/page.js';
import { change, focusName, hasFocusWithin } from '../harness/user.js';

const id = (name) => ($) => $(name);
const partOf = (host, name) => ($) => part($(host), name);
const to = (width) => (_, page) => page.size(width);
const set = (name, properties) => ($) => Object.assign($(name), properties);

const MODAL = 'navigation="compact=modal"';
const detail = set('#panes', { activePane: 'detail' });
const sheet = set('#sheet', { open: true });
const drawer = set('#app', { drawerOpen: true });

describe('focus never falls to the body', () => {
  afterEach(unmount);

  for (const [name, width, attributes, prepare, holder, act] of [
    ['a destination goes into a closed drawer', 1300, MODAL, null, id('#sent'), to(400)],
    ['a destination leaves an open drawer', 400, MODAL, drawer, id('#sent'), to(1300)],
    ['a drawer that code opened closes', 400, MODAL, drawer, id('#sent'), set('#app', { drawerOpen: false })],
    ['the menu button is no longer needed', 400, MODAL, null, partOf('#bar', 'menu-button'), to(1300)],
    ['the navigation is turned off', 1000, '', null, id('#sent'), set('#app', { navigation: 'none' })],
    ['a destination is disabled', 1000, '', null, id('#sent'), set('#sent', { disabled: true })],
    ['a destination becomes a link', 1000, '', null, id('#sent'), set('#sent', { href: '#sent' })],
    ['the FAB leaves the rail', 700, '', null, id('#compose'), to(400)],
    ['the back button is no longer needed', 400, '', detail, partOf('#subject', 'back-button'), to(1300)],
    [
      'the back button goes back from a deep link',
      400,
      '',
      detail,
      partOf('#subject', 'back-button'),
      ($) => $('#panes').back(),
    ],
    ['the detail loses its column', 1300, '', null, id('#reply'), to(400)],
    ['the third column goes', 1700, '', null, id('#call'), to(1300)],
    ['a sheet takes the room of a column', 1000, '', null, id('#reply'), sheet],
    [
      'the drag handle is turned off',
      1300,
      '',
      null,
      partOf('#panes', 'drag-handle'),
      set('#panes', { resizable: false }),
    ],
    ['a pane is shut by its split', 1300, '', null, id('#link1'), set('#panes', { split: 0 })],
    ['a slot layout swaps its content', 700, '', detail, id('#forward'), to(400)],
    ['a standard sheet that code opened closes', 1300, '', sheet, id('#from'), set('#sheet', { open: false })],
    ['a modal sheet that code opened closes', 400, '', sheet, id('#from'), set('#sheet', { open: false })],
    ['a standard sheet turns modal over the page', 1300, '', sheet, id('#link1'), to(400)],
    ['a modal sheet turns standard', 400, '', sheet, partOf('#sheet', 'close-button'), to(1300)],
    [
      'a pane in a sheet gets a column',
      1300,
      '',
      set('#panes', { fallback: 'sheet', activePane: 'extra' }),
      partOf('#panes', 'close-button'),
      to(1700),
    ],
    [
      'a pane with a column becomes a closed sheet',
      1700,
      '',
      set('#panes', { fallback: 'sheet' }),
      id('#call'),
      to(1300),
    ],
  ]) {
    it(`when ${name}`, async () => {
      const page = await mount(mailApp({ attributes }), { width });
      await change(() => prepare?.(page.$));
      holder(page.$).focus();
      expect(hasFocusWithin(holder(page.$)), 'focus to begin with').to.be.true;
      await change(() => act(page.$, page));
      expect([hasFocusWithin(page.element), isVisible(deepActive())], focusName()).to.eql([true, true]);
    });
  }

  it('when a sheet closes after a resize hid what opened it', async () => {
    const { $, element, resize } = await mount(mailApp(), { width: 1500 });
    $('#reply').focus();
    await change(() => $('#sheet').show());
    $('#from').focus();
    await resize(400);
    await change(() => $('#sheet').close());
    expect([hasFocusWithin(element), isVisible(deepActive())], focusName()).to.eql([true, true]);
  });
});
