import { expect } from '@open-wc/testing';
import { mount, part, rect, settle, unmount } from '../harness/page.js';
import { destinations, ICON, navigation, rows } from '../harness/sample-page.js';
import { shell } from '../harness/shell.js';
import { assign, canPress, centre, change, expectBox } from '../harness/user.js';

const STANDING_MODES = ['rail', 'extended-rail', 'drawer'];
const pageStyles = new CSSStyleSheet();

before(() => document.adoptedStyleSheets.push(pageStyles));
afterEach(() => {
  unmount();
  pageStyles.replaceSync('');
  scrollTo(0, 0);
});

describe('the 26th of 30 destinations, when it is selected', () => {
  const THIRTY = Array.from(
    { length: 30 },
    (_, i) => `<nav-destination id="d${i + 1}" value="${i + 1}">${ICON}No. ${i + 1}</nav-destination>`,
  ).join('');
  const long = (attributes, options) =>
    shell({ height: 640, attributes, primary: navigation(THIRTY, 'value="26"'), ...options });

  function expectInView(destination) {
    const { y, bottom } = rect(destination);
    const { x } = centre(destination);
    const edges = [y + 4, bottom - 4].map((edge) => canPress(destination, { x, y: edge }));
    expect(edges, `the top and bottom of ${destination.id}, at ${y} px`).to.eql([true, true]);
  }

  for (const mode of STANDING_MODES) {
    it(`is in view in a ${mode}`, async () => {
      expectInView((await long(`navigation="${mode}"`)).$('#d26'));
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`is in view when the modal drawer opens (${dir})`, async () => {
      const { $, scaffold } = await long('', { width: 360, dir });
      await change(() => scaffold.toggleNavigation());
      expectInView($('#d26'));
    });
  }

  it('is in view in a navigation that stands alone', async () => {
    const markup = navigation(THIRTY, 'value="26" mode="drawer" style="height:100%"');
    expectInView((await mount(markup, { height: 640 })).$('#d26'));
  });

  it('stays in view as the mode changes', async () => {
    const { $, resize } = await long('', { width: 1300 });
    for (const width of [700, 1000, 1300]) {
      await resize(width);
      expectInView($('#d26'));
    }
  });

  it('comes into view when the value changes, and when the destinations come late', async () => {
    const page = await long('', { width: 1300, primary: navigation('', 'value="26"') });
    await change(() => (page.navigation.innerHTML = THIRTY));
    expectInView(page.$('#d26'));
    await assign(page.navigation, { value: '2' });
    expectInView(page.$('#d2'));
  });

  it('does not pull back a user who has scrolled away from it', async () => {
    const { $, resize } = await long('', { width: 1300 });
    $('#d1').scrollIntoView({ block: 'nearest' });
    await assign($('#d3'), { badge: '1' });
    await resize(1700);
    expectInView($('#d1'));
  });

  it('does not move a page that scrolls', async () => {
    const body = `<div>${rows(200)}</div>`;
    const page = await long('scrolling="page"', { width: 1300, body, primary: navigation(THIRTY, 'value="1"') });
    page.box.style.height = 'auto';
    await change(() => scrollTo(0, 2000));
    await assign(page.navigation, { value: '26' });
    expect(scrollY).to.equal(2000);
    expectInView(page.$('#d26'));
  });

  it('does not bring the page to a shell that is below the fold', async () => {
    pageStyles.replaceSync('body > div { top: 3000px !important }');
    const { $, box } = await long('', { width: 1300 });
    expect(scrollY).to.equal(0);
    await change(() => box.scrollIntoView());
    expectInView($('#d26'));
  });
});

describe('five destinations and a sixth that does not show', () => {
  const sixth = (attributes = '') => `<nav-destination value="admin" ${attributes}>${ICON}Admin</nav-destination>`;
  const phone = (markup) => shell({ width: 360, height: 640, primary: navigation(destinations(5) + markup) });

  const WAYS = {
    hidden: [sixth('id="hider" hidden'), 'hidden'],
    'an inline style': [sixth('id="hider" style="display:none"'), 'style'],
    'a class': [sixth('id="hider" class="d-none"'), 'class'],
    'a hidden wrapper': [`<div id="hider" hidden>${sixth()}</div>`, 'hidden'],
    'a hidden wrapper further out': [`<div><div id="hider" hidden><div>${sixth()}</div></div></div>`, 'hidden'],
    "a wrapper's inline style": [`<div id="hider" style="display:none">${sixth()}</div>`, 'style'],
  };
  for (const [way, [markup, attribute]] of Object.entries(WAYS)) {
    it(`make a bar for as long as ${way} hides the sixth`, async () => {
      pageStyles.replaceSync('.d-none { display: none !important }');
      const { $, scaffold } = await phone(markup);
      expect(scaffold.navigationMode).to.equal('bar');
      const value = $('#hider').getAttribute(attribute);
      await change(() => $('#hider').removeAttribute(attribute));
      expect(scaffold.navigationMode, 'once it shows').to.equal('modal');
      await change(() => $('#hider').setAttribute(attribute, value));
      expect(scaffold.navigationMode, 'once it is hidden again').to.equal('bar');
    });
  }

  it('make a bar when a slot layout keeps the sixth for wider windows', async () => {
    const { scaffold, resize } = await phone(`<slot-layout>${sixth('slot="medium.."')}</slot-layout>`);
    expect(scaffold.navigationMode).to.equal('bar');
    await resize(700);
    await resize(360);
    expect(scaffold.navigationMode).to.equal('bar');
  });
});

describe('a badge of 999+ with text at 200%', () => {
  /** The box of all the text in an element, clipped or not. */
  function textBox(element) {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect();
  }

  for (const mode of ['bar', ...STANDING_MODES]) {
    for (const dir of ['ltr', 'rtl']) {
      it(`shows all of it in a ${mode} (${dir})`, async () => {
        pageStyles.replaceSync('html { font-size: 200% }');
        const items = destinations(3).replace('value="drafts"', '$& badge="999+"');
        const page = await shell({ width: 500, dir, attributes: `navigation="${mode}"`, primary: navigation(items) });
        const badge = part(page.$('#drafts'), 'badge');
        const text = textBox(badge);
        for (const [name, box] of Object.entries({ badge: rect(badge), navigation: rect(page.navigation) })) {
          expect(text.left, `the left of the text, in the ${name}`).to.be.at.least(box.x - 0.5);
          expect(text.right, `the right of the text, in the ${name}`).to.be.at.most(box.right + 0.5);
        }
      });
    }
  }
});

describe('a destination with an icon and no label', () => {
  const iconOnly = (content) => `<nav-destination aria-label="Inbox">${content}</nav-destination>`;

  for (const [name, content] of Object.entries({
    'nothing else': ICON,
    'white space': `\n  ${ICON}\n`,
    'a comment, as a framework leaves': `${ICON}<!---->`,
    'a child link with no text': `${ICON}<a href="#inbox" aria-label="Inbox"></a>`,
  })) {
    it(`has the icon in the middle of a bar, with ${name}`, async () => {
      const page = await shell({ width: 360, height: 640, primary: navigation(iconOnly(content).repeat(3)) });
      expectBox(page.navigation, { y: 560, height: 80 });
      expectBox(page.$('svg'), { y: 588, height: 24 });
    });
  }

  it('has the icon in the middle of its target in a rail', async () => {
    const { $ } = await shell({ width: 700, primary: navigation(iconOnly(ICON).repeat(3)) });
    expect(centre($('svg')).y).to.be.closeTo(centre(part($('nav-destination'), 'target')).y, 1);
  });

  it('makes room for a label that comes later', async () => {
    const bar = (content) => shell({ width: 360, primary: navigation(iconOnly(content)) });
    const labelled = await bar(`${ICON}Inbox`);
    const late = await bar(ICON);
    const text = late.$('nav-destination').appendChild(new Text());
    await settle();
    await assign(text, { data: 'Inbox' });
    expectBox(late.$('svg'), rect(labelled.$('svg')));
  });
});

describe("a navigation under a page's own rules for headings and rules", () => {
  const SECTION = `<hr id="rule"><h2 id="heading">Labels</h2><nav-destination id="last">${ICON}Work</nav-destination>`;
  const SHEETS = {
    'large headings': `
      h2, h3 { margin-top: 0; margin-bottom: .5rem; font-size: 2rem; font-weight: 500; line-height: 1.2 }
      hr { margin: 1rem 0; color: inherit; border: 0; border-top: 1px solid; opacity: .25 }`,
    'a reset': `
      * { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }
      h2, h3 { font-size: inherit; font-weight: inherit }
      hr { height: 0; border-top-width: 1px }`,
  };
  const PLACES = {
    'as children': SECTION,
    'in a wrapper': `<div>${SECTION.replaceAll('h2', 'h3')}</div>`,
  };

  for (const [sheet, rules] of Object.entries(SHEETS)) {
    for (const [place, markup] of Object.entries(PLACES)) {
      for (const mode of ['rail', 'drawer']) {
        it(`looks the same in a ${mode} with ${sheet}, ${place}`, async () => {
          const primary = navigation(destinations(2) + markup);
          const { $ } = await shell({ attributes: `navigation="${mode}"`, primary });
          const look = () => {
            const { fontSize, fontWeight, lineHeight } = getComputedStyle($('#heading'));
            const { opacity } = getComputedStyle($('#rule'));
            const [rule, heading, last] = ['#rule', '#heading', '#last'].map((id) => rect($(id)));
            return { fontSize, fontWeight, lineHeight, opacity, rule, heading, last };
          };
          const plain = look();
          await change(() => pageStyles.replaceSync(rules));
          expect(look()).to.eql(plain);
        });
      }
    }
  }
});

describe("a page's own menu", () => {
  const menu = (slot) => `<div slot="${slot}"><ul id="menu" popover><li>Sign out</li></ul></div>`;
  const inNavigation = (mode, markup) => ({
    attributes: `navigation="${mode}"`,
    primary: navigation(destinations(2) + markup),
  });

  const PLACES = {
    'the header of a rail': inNavigation('rail', menu('header')),
    'the footer of a rail': inNavigation('rail', menu('footer')),
    'the items of a rail': inNavigation('rail', menu('')),
    'the footer of a drawer': inNavigation('drawer', menu('footer')),
    'the FAB of a rail': { attributes: 'navigation="rail"', extra: menu('fab') },
    'the app bar': { top: `<top-app-bar slot="top-navigation" headline="Mail">${menu('trailing')}</top-app-bar>` },
  };
  for (const [place, options] of Object.entries(PLACES)) {
    it(`has its text at the start in ${place}`, async () => {
      const { $ } = await shell(options);
      $('#menu').showPopover();
      const { textAlign, whiteSpace } = getComputedStyle($('#menu'));
      expect({ textAlign, whiteSpace }).to.eql({ textAlign: 'start', whiteSpace: 'normal' });
    });
  }
});
