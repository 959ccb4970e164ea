import { expect } from '@open-wc/testing';
import { isVisible, painted, unmount } from '../harness/page.js';
import { pane } from '../harness/pane-pages.js';
import { shell, SLOW } from '../harness/shell.js';

// A browser rewinds an animation that is reversed at its very start, and then plays all of it backwards.
describe('what is shown and taken back before a frame is drawn', () => {
  afterEach(unmount);

  const CASES = {
    'a pane': ['#panes', '#detail', { activePane: 'detail' }, { activePane: 'list' }],
    'a sheet': ['#sheet', '#filter', { open: true }, { open: false }],
    'the modal drawer': ['adaptive-scaffold', '#inbox', { drawerOpen: true }, { drawerOpen: false }],
  };

  for (const [name, [host, content, ...steps]] of Object.entries(CASES)) {
    it(`does not flash up and leave, when it is ${name}`, async () => {
      const { $ } = await shell({
        width: 400,
        attributes: `navigation="modal" ${SLOW}`,
        body: `<list-detail-layout id="panes">${pane('list')}${pane('detail')}</list-detail-layout>`,
        extra: '<side-sheet slot="secondary-navigation" id="sheet"><p id="filter">Unread</p></side-sheet>',
      });
      for (const properties of steps) await Object.assign($(host), properties).updateComplete;
      for (let i = 0; i < 3; i++) await painted();
      expect(isVisible($(content))).to.be.false;
    });
  }
});
