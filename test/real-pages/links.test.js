import { expect } from '@open-wc/testing';
import { click } from '../harness/browser.js';
import { record, settle, unmount } from '../harness/page.js';
import { navigation } from '../harness/sample-page.js';
import { shell } from '../harness/shell.js';
import { assign, change, clickOn, modalCount, pressAndSettle, until } from '../harness/user.js';
import { addBase, drawer, KINDS } from './links-page.js';

const START = location.href;

afterEach(() => {
  unmount();
  document.querySelector('base')?.remove();
  // WebKit allows a page only 100 writes to its history in 10 seconds.
  if (location.href !== START) history.replaceState(null, '', START);
});

async function travel(action) {
  const arrivals = record(window, 'hashchange');
  await action();
  await until(() => arrivals.length);
}

/**
 * Runs an action, and returns the links that the browser would then have followed. It follows none, since a new tab or
 * a download would take the focus from the tests.
 */
async function linksFollowedBy(action) {
  const links = [];
  const intercept = (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (link && !event.defaultPrevented) links.push(link);
    event.preventDefault();
  };
  addEventListener('click', intercept);
  try {
    await action();
  } finally {
    removeEventListener('click', intercept);
  }
  return links;
}

for (const [kind, link] of Object.entries(KINDS)) {
  describe(`a destination ${kind}`, () => {
    for (const [href, attributes = '', base] of [
      ['/help', 'target="_blank"'],
      ['/help', 'target="_BLANK"'],
      ['/help', 'target="help"'],
      ['/help', '', 'target="_blank"'],
      ['/report.csv', 'download'],
      ['/report.csv', 'download="sales.csv"'],
      ['mailto:help@example.com'],
      ['tel:+15550100'],
    ]) {
      it(`leaves the selection for ${href} ${base ? `under <base ${base}>` : attributes}`, async () => {
        history.replaceState(null, '', '#/inbox');
        if (base) addBase(base);
        const { $, element, selected } = await drawer(link('inbox', '#/inbox') + link('other', href, attributes));
        const changes = record(element, 'input', 'change');
        const followed = await linksFollowedBy(() => change(() => $('#other').click()));
        expect([followed.length, selected(), element.value, changes.length]).to.eql([1, ['inbox'], '#/inbox', 0]);
      });
    }

    for (const [attributes, base] of [['target="_self"'], ['target="_top"'], ['target="_self"', 'target="_blank"']]) {
      it(`is chosen with ${attributes}${base ? ` under <base ${base}>` : ''}`, async () => {
        if (base) addBase(base);
        const { $, element } = await drawer(link('inbox', '#/inbox') + link('sent', '#/sent', attributes));
        const changes = record(element, 'change');
        await linksFollowedBy(() => change(() => $('#sent').click()));
        expect(changes.length).to.equal(1);
      });
    }

    for (const [way, copyOf] of Object.entries({
      HTML: (element) => document.createRange().createContextualFragment(element.outerHTML),
      'a clone': (element) => element.cloneNode(true),
    })) {
      it(`goes by the address in a page restored from ${way} saved just after a click`, async () => {
        history.replaceState(null, '', '#/inbox');
        const { $, box, element, selected } = await drawer(link('inbox', '#/inbox') + link('sent', '#/sent'));
        // A library takes the click, saves the page when the next one has loaded, and only then changes the address.
        await linksFollowedBy(() => clickOn($('#sent')));
        const saved = copyOf(element);
        await change(() => box.replaceChildren(saved));
        expect(selected()).to.eql(['inbox']);
        await travel(() => (location.hash = '/sent'));
        expect(selected()).to.eql(['sent']);
      });
    }
  });
}

describe('target, rel and download on a destination', () => {
  const attributesOf = (link) => ['target', 'rel', 'download'].map((name) => link.getAttribute(name));
  const report = (attributes) => drawer(KINDS['with href']('report', '/report.csv', attributes));

  it('are those of the link that a click or Enter follows', async () => {
    const { $ } = await report('target="reports" rel="noopener external" download="sales.csv"');
    const followed = await linksFollowedBy(async () => {
      await clickOn($('#report'));
      $('#report').focus();
      await pressAndSettle('Enter');
    });
    expect(followed.map(attributesOf)).to.eql(Array(2).fill(['reports', 'noopener external', 'sales.csv']));
  });

  it('are absent unless given, and an empty download is still a download', async () => {
    const { $ } = await report();
    const followed = async () => attributesOf((await linksFollowedBy(() => $('#report').click()))[0]);
    expect(await followed()).to.eql([null, null, null]);
    await change(() => $('#report').setAttribute('download', ''));
    expect(await followed()).to.eql([null, null, '']);
    await change(() => $('#report').removeAttribute('download'));
    expect(await followed()).to.eql([null, null, null]);
  });

  it('are properties too', async () => {
    const { $ } = await report();
    await assign($('#report'), { target: '_blank', rel: 'noreferrer', download: 'sales.csv' });
    const [link] = await linksFollowedBy(() => $('#report').click());
    expect(attributesOf(link)).to.eql(['_blank', 'noreferrer', 'sales.csv']);
  });

  it('do not keep a destination with no link from being chosen', async () => {
    const { $, selected } = await drawer('<nav-destination id="work" target="_blank" download>Work</nav-destination>');
    await clickOn($('#work'));
    expect(selected()).to.eql(['work']);
  });
});

it('links follow Back again after a destination that is a button was chosen', async () => {
  const links = ['inbox', 'sent'].map((id) => KINDS['with href'](id, `#${id}`)).join('');
  const { $, selected } = await drawer(`${links}<nav-destination id="help">Help</nav-destination>`);
  await change(() => $('#help').click());
  for (const id of ['#inbox', '#sent']) await travel(() => $(id).click());
  await travel(() => history.back());
  expect(selected()).to.eql(['inbox']);
});

describe('the modal drawer', () => {
  const SETTINGS = '<a id="settings" href="#settings">Settings</a>';
  const INBOX = KINDS['with href']('inbox', '#inbox');

  async function openDrawer({ items = INBOX, attributes = 'navigation="modal"', width = 360 } = {}) {
    const page = await shell({ width, height: 640, attributes, primary: navigation(items, '') });
    await change(() => page.scaffold.toggleNavigation());
    expect(modalCount()).to.equal(1);
    // WebKit counts a click at the place of the last test's as a double one, which a drawer that has just opened ignores.
    await click(4, 320);
    return page;
  }

  const expectClosed = (scaffold) => expect([scaffold.drawerOpen, modalCount()]).to.eql([false, 0]);

  for (const [place, markup] of Object.entries({
    'in its footer': SETTINGS.replace('<a', '<a slot="footer"'),
    'in its header': `<div slot="header">${SETTINGS}</div>`,
    'among the destinations': `<p>${SETTINGS}</p>`,
  })) {
    it(`closes when a link ${place} is followed`, async () => {
      const { $, scaffold } = await openDrawer({ items: INBOX + markup });
      await travel(() => clickOn($('#settings')));
      expectClosed(scaffold);
    });
  }

  it('closes when a link in the shadow root of its footer is followed', async () => {
    const { $, scaffold } = await openDrawer({ items: `${INBOX}<div slot="footer"></div>` });
    const root = $('[slot=footer]').attachShadow({ mode: 'open' });
    root.innerHTML = SETTINGS;
    await travel(() => clickOn(root.firstChild));
    expectClosed(scaffold);
  });

  it("closes when a router takes a footer link's click", async () => {
    const { $, scaffold } = await openDrawer({ items: `${INBOX}<div slot="footer">${SETTINGS}</div>` });
    $('#settings').addEventListener('click', (event) => {
      event.preventDefault();
      history.pushState(null, '', '/settings');
    });
    await clickOn($('#settings'));
    expectClosed(scaffold);
  });

  for (const [from, options] of Object.entries({
    'modal mode': {},
    'a bar': { attributes: 'collapsible' },
    'a rail': { attributes: 'collapsible', width: 700 },
  })) {
    it(`closes on Back, when it was opened from ${from}`, async () => {
      history.pushState(null, '', '#inbox');
      const { scaffold } = await openDrawer(options);
      await travel(() => history.back());
      expectClosed(scaffold);
    });
  }

  it('stays open for a button in its footer, and when a router only saves its state', async () => {
    const { $, scaffold } = await openDrawer({ items: `${INBOX}<button slot="footer">Dark theme</button>` });
    await clickOn($('button'));
    history.replaceState({ scrolled: 40 }, '');
    await settle();
    expect([scaffold.drawerOpen, modalCount()]).to.eql([true, 1]);
  });
});
