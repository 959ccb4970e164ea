import { expect } from '@open-wc/testing';
import { click, press } from '../../harness/browser.js';
import { mount, painted, part, rect, record, settle, unmount } from '../../harness/page.js';
import { ICON } from '../../harness/sample-page.js';
import { clickOn, focusName } from '../../harness/shell.js';

const START = location.href;
afterEach(unmount);
afterEach(() => history.replaceState(null, '', START));

async function drawer(items, attributes = '') {
  const page = await mount(`<adaptive-navigation ${attributes}>${items}</adaptive-navigation>`);
  return {
    ...page,
    events: record(page.element, 'destination-select', 'change'),
    selected: () =>
      page
        .$$('nav-destination')
        .filter((each) => each.selected)
        .map((each) => each.id)
        .join(),
  };
}

const hashChange = () => new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));

describe('a destination with href', () => {
  const LINKS =
    '<nav-destination id="a" href="#/inbox">Inbox</nav-destination><nav-destination id="b" href="#/sent">Sent</nav-destination>';

  it('is a real link, whose address is its value', async () => {
    const { element, $, events, selected } = await drawer(LINKS);
    await Promise.all([hashChange(), clickOn($('#b'))]);
    await painted();
    expect([location.hash, element.value, selected()]).to.eql(['#/sent', '#/sent', 'b']);
    expect(events.map(({ detail }) => detail ?? 'change')).to.eql([{ value: '#/sent', href: '#/sent' }, 'change']);
  });

  it('follows the browser’s Back', async () => {
    const { $, selected } = await drawer(LINKS);
    for (const id of ['#a', '#b']) await Promise.all([hashChange(), clickOn($(id))]);
    await Promise.all([hashChange(), history.back()]);
    await painted();
    expect(selected()).to.equal('a');
  });

  it('is left to a page that cancels destination-select and routes it', async () => {
    const { element, $, selected } = await drawer(LINKS);
    element.addEventListener('destination-select', (event) => {
      event.preventDefault();
      history.replaceState(null, '', `${event.detail.href}/42`);
    });
    await clickOn($('#b'));
    await painted();
    expect([location.hash, selected()]).to.eql(['#/sent/42', 'b']);
  });

  it('leaves modified and middle clicks to the browser', async () => {
    const { box, $, events, selected } = await drawer(LINKS);
    const prevented = [];
    // A new tab would take the focus from the tests.
    for (const type of ['click', 'auxclick']) {
      box.addEventListener(type, (event) => (prevented.push(event.defaultPrevented), event.preventDefault()));
    }
    for (const [type, init] of [
      ['click', { ctrlKey: true }],
      ['click', { metaKey: true }],
      ['click', { shiftKey: true }],
      ['click', { altKey: true }],
      ['auxclick', { button: 1 }],
    ]) {
      part($('#b'), 'target').dispatchEvent(
        new MouseEvent(type, { bubbles: true, composed: true, cancelable: true, ...init }),
      );
    }
    await painted();
    expect([prevented, events.length, selected()]).to.eql([[false, false, false, false, false], 0, '']);
  });

  const PLACES = {
    '/': 'home',
    '/?tab=1': 'home',
    '/mail': 'mail',
    '/mail/': 'mail',
    '/mail/42?x#y': 'mail',
    '/mail/sent/7': 'sent',
    '/mailbox': '',
    '/caf%C3%A9': 'cafe',
  };
  for (const [path, id] of Object.entries(PLACES)) {
    it(`selects ${id || 'nothing'} at ${path}`, async () => {
      history.replaceState(null, '', path);
      const links = { home: '/', mail: '/mail', sent: '/mail/sent/', cafe: '/café', broken: 'http://' };
      const { selected } = await drawer(
        Object.entries(links)
          .map(([name, href]) => `<nav-destination id="${name}" href="${href}">${name}</nav-destination>`)
          .join(''),
      );
      expect(selected()).to.equal(id);
    });
  }

  it('gives way to a value that is set', async () => {
    history.replaceState(null, '', '#/inbox');
    expect((await drawer(LINKS, 'value="#/sent"')).selected()).to.equal('b');
  });
});

describe('a destination with a child link', () => {
  const LINKS = `
    <nav-destination id="a">${ICON}<a id="inbox" href="#/inbox" aria-current="page">Inbox</a></nav-destination>
    <nav-destination id="b" badge="3">${ICON}<a id="sent" href="#/sent">Sent</a></nav-destination>`;

  for (const mode of ['bar', 'rail', 'drawer']) {
    it(`is covered by that link in a ${mode}`, async () => {
      const { $ } = await drawer(LINKS, `mode="${mode}"`);
      const { x, y, width, height } = rect(part($('#b'), 'target'));
      const badge = rect(part($('#b'), 'badge'));
      const points = [
        [x + 8, y + height / 2],
        [x + width - 8, y + height / 2],
        [x + width / 2, y + 2],
        [badge.x + badge.width / 2, badge.y + badge.height / 2],
      ];
      expect(points.map((point) => document.elementFromPoint(...point).id)).to.eql(['sent', 'sent', 'sent', 'sent']);
    });
  }

  it('is selected by the link’s aria-current, which it does not repeat', async () => {
    const { element, $, events, selected } = await drawer(LINKS);
    expect([selected(), element.value, part($('#a'), 'target').hasAttribute('aria-current')]).to.eql([
      'a',
      '#/inbox',
      false,
    ]);
    $('#inbox').ariaCurrent = 'false';
    $('#sent').ariaCurrent = 'page';
    await settle();
    expect([selected(), events.length]).to.eql(['b', 0]);
  });

  it('lets a router take the click, and tells of the choice', async () => {
    const { element, $, selected } = await drawer(LINKS);
    const heard = [];
    element.onchange = () => heard.push(element.value);
    $('#sent').onclick = (event) => {
      event.preventDefault();
      $('#inbox').ariaCurrent = null;
      $('#sent').ariaCurrent = 'page';
    };
    await click(rect($('#b')).x + 24, rect($('#b')).y + 28);
    await settle();
    expect([heard, selected(), location.hash]).to.eql([['#/sent'], 'b', '']);
  });

  it('stays unselected when the router refuses to go', async () => {
    const { element, $, selected } = await drawer(LINKS);
    $('#sent').onclick = () => false;
    await clickOn($('#b'));
    await settle();
    expect([selected(), element.value]).to.eql(['a', '#/inbox']);
  });

  it('is one tab stop, and takes the arrows', async () => {
    const { $ } = await drawer(LINKS);
    $('#a').focus();
    await press('Tab');
    expect(focusName()).to.equal('sent');
    await press('ArrowUp');
    expect(focusName()).to.equal('inbox');
  });

  it('cannot be followed while disabled', async () => {
    const { $, events } = await drawer(LINKS.replace('id="b"', '$& disabled'));
    await clickOn($('#b'));
    $('#sent').focus();
    expect([events.length, location.hash, focusName() === 'sent']).to.eql([0, '', false]);
  });
});
