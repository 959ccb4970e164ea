import { expect } from '@open-wc/testing';
import { press } from '../../harness/browser.js';
import { isVisible, mount, painted, part, record, settle, unmount, warningsOf } from '../../harness/page.js';
import { destinations } from '../../harness/sample-page.js';
import { clickOn, hasState } from '../../harness/shell.js';

afterEach(unmount);

async function drawer(attributes = 'value="inbox"', items = destinations()) {
  const page = await mount(`<adaptive-navigation ${attributes}>${items}</adaptive-navigation>`);
  return {
    ...page,
    events: record(page.element, 'destination-select', 'input', 'change'),
    selected: () =>
      page
        .$$('nav-destination')
        .filter((each) => each.selected)
        .map((each) => each.id)
        .join(),
  };
}

describe('selection in <adaptive-navigation>', () => {
  it('marks the destination with its value, and no other', async () => {
    const { $$ } = await drawer('value="sent"');
    const marks = $$('nav-destination').map((each) => [
      each.selected,
      hasState(each, 'selected'),
      part(each, 'target').getAttribute('aria-current'),
    ]);
    expect(marks).to.eql([
      [false, false, null],
      [true, true, 'page'],
      [false, false, null],
    ]);
  });

  it('is empty, without a warning, for a value that matches none', async () => {
    const warnings = await warningsOf(async () => {
      const { element, selected } = await drawer('value="settings"');
      expect([selected(), element.value]).to.eql(['', 'settings']);
    });
    expect(warnings).to.eql([]);
  });

  const CHOICES = {
    'a click': (destination) => clickOn(destination),
    'click()': (destination) => destination.click(),
    Enter: (destination) => (destination.focus(), press('Enter')),
    Space: (destination) => (destination.focus(), press('Space')),
  };
  for (const [name, choose] of Object.entries(CHOICES)) {
    it(`fires destination-select, then sets value and fires input and change, on ${name}`, async () => {
      const { element, box, $, events, selected } = await drawer();
      const heard = [];
      for (const type of ['destination-select', 'input', 'change']) {
        element.addEventListener(type, () => heard.push(`${type} ${element.value}`));
      }
      const bubbled = record(box, 'destination-select', 'input', 'change');
      await choose($('#sent'));
      await painted();
      expect(heard).to.eql(['destination-select inbox', 'input sent', 'change sent']);
      expect([events[0].detail, selected(), bubbled.length]).to.eql([{ value: 'sent', href: undefined }, 'sent', 0]);
    });
  }

  it('is already on the destination when change fires', async () => {
    const { element, $, selected } = await drawer();
    let seen;
    element.onchange = () => (seen = selected());
    $('#sent').click();
    expect(seen).to.equal('sent');
  });

  it('stays when destination-select is cancelled', async () => {
    const { element, $, events, selected } = await drawer();
    element.addEventListener('destination-select', (event) => event.preventDefault());
    await clickOn($('#sent'));
    expect([element.value, selected(), events.length]).to.eql(['inbox', 'inbox', 1]);
  });

  it('fires only destination-select for the destination that is selected', async () => {
    const { $, events } = await drawer();
    await clickOn($('#inbox'));
    expect(events.map(({ type }) => type)).to.eql(['destination-select']);
  });

  it('fires nothing when set from code', async () => {
    const { element, events, selected } = await drawer();
    for (const [change, id] of [
      [() => (element.value = 'sent'), 'sent'],
      [() => element.setAttribute('value', 'drafts'), 'drafts'],
      [() => (element.value = null), ''],
    ]) {
      change();
      await painted();
      expect([selected(), events.length]).to.eql([id, 0]);
    }
  });

  it('can be put back by a change listener', async () => {
    const { element, $, selected } = await drawer();
    element.onchange = () => (element.value = 'inbox');
    await clickOn($('#sent'));
    await painted();
    expect(selected()).to.equal('inbox');
  });

  it('takes numbers as values', async () => {
    const { element, $, selected } = await drawer('');
    element.value = $('#sent').value = 0;
    await painted();
    expect(selected()).to.equal('sent');
  });

  it('follows destinations that arrive, change their value or leave', async () => {
    const { element, $, selected } = await drawer('value="work"');
    element.insertAdjacentHTML(
      'beforeend',
      '<div><nav-destination id="late" value="work">Work</nav-destination></div>',
    );
    await settle();
    expect(selected()).to.equal('late');
    $('#late').remove();
    $('#sent').value = 'work';
    await settle();
    expect([selected(), hasState($('#sent'), 'selected')]).to.eql(['sent', true]);
  });

  it('works for destinations that have no value', async () => {
    const { $, selected } = await drawer(
      '',
      '<nav-destination id="a">A</nav-destination><nav-destination id="b">B</nav-destination>',
    );
    expect(selected()).to.equal('');
    await clickOn($('#b'));
    await painted();
    expect(selected()).to.equal('b');
  });

  it('ignores a disabled destination', async () => {
    const { $, events } = await drawer('', '<nav-destination disabled value="a" href="#a">A</nav-destination>');
    await clickOn($('nav-destination'));
    $('nav-destination').click();
    expect([events.length, location.hash]).to.eql([0, '']);
  });

  it('does not submit a form around it', async () => {
    const { element, $ } = await mount(`<form><adaptive-navigation>${destinations()}</adaptive-navigation></form>`);
    let submits = 0;
    element.onsubmit = () => !++submits;
    await clickOn($('#sent'));
    expect(submits).to.equal(0);
  });

  it('swaps in the selected icon', async () => {
    const { element, $ } = await drawer(
      '',
      '<nav-destination value="a"><b slot="icon">o</b><u slot="selected-icon">x</u>A</nav-destination>',
    );
    expect([$('b'), $('u')].map(isVisible)).to.eql([true, false]);
    element.value = 'a';
    await painted();
    expect([$('b'), $('u')].map(isVisible)).to.eql([false, true]);
  });
});
