import { expect } from '@open-wc/testing';
import { press } from '../../harness/browser.js';
import { mount, settle, unmount } from '../../harness/page.js';
import { destinations } from '../../harness/sample-page.js';
import { focusName } from '../../harness/shell.js';
import { change } from '../../harness/user.js';

afterEach(unmount);

const navigation = (items, { mode = 'drawer', dir } = {}) =>
  mount(`<adaptive-navigation mode="${mode}" value="inbox">${items}</adaptive-navigation>`, { dir });

/** Presses each key, and returns where focus was after each. */
async function walk(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focusName());
  }
  return stops.join(' ');
}

describe('keys in <adaptive-navigation>', () => {
  it('move focus with the arrows, Home and End, and leave the selection', async () => {
    const { element, $ } = await navigation(destinations());
    $('#inbox').focus();
    expect(await walk('ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'Tab')).to.equal(
      'sent drafts inbox drafts inbox sent',
    );
    expect(element.value).to.equal('inbox');
  });

  for (const [dir, next, previous] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follow the reading direction of a bar in ${dir}`, async () => {
      const { $ } = await navigation(destinations(), { mode: 'bar', dir });
      $('#inbox').focus();
      expect(await walk(next, next, previous)).to.equal('sent drafts sent');
    });
  }

  it('pass over disabled and hidden destinations, and into wrappers', async () => {
    const items = destinations(3).replace('id="sent"', '$& disabled').replace('id="drafts"', '$& hidden');
    const { $ } = await navigation(
      `${items}<div hidden><nav-destination>A</nav-destination></div><h2>Labels</h2><div><nav-destination id="work">Work</nav-destination></div>`,
    );
    $('#inbox').focus();
    expect(await walk('ArrowDown', 'Shift+Tab', 'Tab')).to.equal('work inbox work');
  });

  it('follow the order of the page after it changes', async () => {
    const { element, $ } = await navigation(destinations());
    element.prepend($('#drafts'));
    await settle();
    $('#sent').focus();
    expect(await walk('Home', 'ArrowDown')).to.equal('drafts inbox');
  });

  it('follow the order inside a shadow root, whichever destination came first', async () => {
    const { element, $ } = await navigation(`${destinations(1)}<div id="labels"></div>`);
    const root = $('#labels').attachShadow({ mode: 'open' });
    root.innerHTML = '<nav-destination id="work">Work</nav-destination>';
    await settle();
    root.firstChild.insertAdjacentHTML('beforebegin', '<nav-destination id="family">Family</nav-destination>');
    await settle();
    element.focus();
    await press('ArrowDown');
    expect(root.activeElement.id).to.equal('family');
    await press('End');
    expect(root.activeElement.id).to.equal('work');
  });

  it('reach a destination in the footer, and come back', async () => {
    const { $ } = await navigation(
      `${destinations(2)}<nav-destination id="settings" slot="footer">Settings</nav-destination>`,
    );
    $('#sent').focus();
    expect(await walk('ArrowDown', 'ArrowUp')).to.equal('settings sent');
  });

  it('are left to a field among the destinations', async () => {
    const { $ } = await navigation(`<input id="search" value="abc">${destinations()}`);
    $('#search').focus();
    expect(await walk('End', 'ArrowLeft')).to.equal('search search');
    expect($('#search').selectionStart).to.equal(2);
  });

  it('do not reach what a bar leaves out', async () => {
    const { $ } = await navigation(
      `${destinations(1)}<button>New label</button><div><a href="#help">Help</a><nav-destination id="work">Work</nav-destination></div>`,
      { mode: 'bar' },
    );
    $('#inbox').focus();
    expect(await walk('Tab')).to.equal('work');
  });
});

describe('focus in <adaptive-navigation>', () => {
  it('starts at the first destination of the page, though that was added last', async () => {
    const { element } = await navigation('<nav-destination>Sent</nav-destination>');
    await change(() => element.insertAdjacentHTML('afterbegin', '<nav-destination id="first">Inbox</nav-destination>'));
    element.value = 'none of them';
    await change(() => element.focus());
    expect(document.activeElement.id).to.equal('first');
  });

  it('stays on a destination that is given an href', async () => {
    const { $ } = await navigation(destinations());
    $('#sent').focus();
    $('#sent').href = '#sent';
    await settle();
    expect(focusName()).to.equal('sent');
  });

  it('goes to another destination when its holder is disabled', async () => {
    const { $ } = await navigation(destinations());
    $('#sent').focus();
    $('#sent').disabled = true;
    await settle();
    expect(focusName()).to.equal('inbox');
  });
});
