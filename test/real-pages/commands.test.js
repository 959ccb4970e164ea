import { expect } from '@open-wc/testing';
import { mount, record, unmount } from '../harness/page.js';
import { change, clickOn } from '../harness/user.js';

const SHEET = '<side-sheet id="sheet" mode="standard" height="200">Text</side-sheet>';
const cancel = (event) => event.preventDefault();

customElements.define(
  'form-button',
  class extends HTMLElement {
    static formAssociated = true;
  },
);

// The native button is the measure: a custom one does the same in every case.
for (const tag of ['button', 'fancy-button']) {
  describe(`commandfor on a <${tag}>`, () => {
    const button = (attributes = 'command="--toggle"', content = 'Filters') =>
      `<${tag} id="opener" commandfor="sheet" ${attributes}>${content}</${tag}>`;

    afterEach(unmount);

    for (const [name, prepare, open] of [
      ['opens the sheet', () => {}, true],
      ['does nothing if the button cancels the click', ($) => $('#opener').addEventListener('click', cancel), false],
      [
        'does nothing if a listener on the window cancels the click',
        () => addEventListener('click', cancel, { once: true }),
        false,
      ],
      [
        'works if the click does not bubble',
        ($) => $('#opener').addEventListener('click', (event) => event.stopPropagation()),
        true,
      ],
      ['does nothing if the command is cancelled', ($) => $('#sheet').addEventListener('command', cancel), false],
      [
        'does nothing if the click disables the button',
        ($) => $('#opener').addEventListener('click', () => $('#opener').setAttribute('disabled', '')),
        false,
      ],
      [
        'runs the command that the button has after the click',
        ($) => $('#opener').addEventListener('click', () => $('#opener').setAttribute('command', '--close')),
        false,
      ],
    ]) {
      it(name, async () => {
        const { $ } = await mount(button() + SHEET);
        prepare($);
        await clickOn($('#opener'));
        expect($('#sheet').open).to.equal(open);
      });
    }

    for (const [name, markup, open] of [
      ['works from an element inside the button', button(undefined, '<b>Filters</b>') + SHEET, true],
      ['ignores a command that it does not know', button('command="--other"') + SHEET, false],
      ['ignores a command in another case', button('command="--TOGGLE"') + SHEET, false],
      ['ignores a button with no command', button('') + SHEET, false],
      ['goes to the first element with that id', `${button()}<div id="sheet"></div>${SHEET}`, false],
    ]) {
      it(name, async () => {
        const { $ } = await mount(markup);
        await clickOn($('#opener'));
        expect($('side-sheet').open).to.equal(open);
      });
    }

    it('fires one command event, which names the command and its source', async () => {
      const { $ } = await mount(button('command="--refresh"') + SHEET);
      const events = record($('#sheet'), 'command');
      await clickOn($('#opener'));
      expect(events.map(({ command, source, cancelable }) => [command, source.id, cancelable])).to.eql([
        ['--refresh', 'opener', true],
      ]);
    });

    it('works from click()', async () => {
      const { $ } = await mount(button() + SHEET);
      await change(() => $('#opener').click());
      expect($('#sheet').open).to.equal(true);
    });

    it('finds the sheet in its own tree only', async () => {
      const { $ } = await mount(`<div id="host"></div>${SHEET}`);
      const root = $('#host').attachShadow({ mode: 'open' });
      await change(() => (root.innerHTML = button() + SHEET));
      await clickOn(root.querySelector('#opener'));
      expect([root.querySelector('#sheet').open, $('#sheet').open]).to.eql([true, false]);
    });
  });
}

describe('commandfor on a custom button in a disabled fieldset', () => {
  afterEach(unmount);

  it('does nothing', async () => {
    const { $ } = await mount(
      `<fieldset disabled><form-button commandfor="sheet" command="--show"><b>Filters</b></form-button></fieldset>${SHEET}`,
    );
    await clickOn($('b'));
    expect($('#sheet').open).to.equal(false);
  });
});
