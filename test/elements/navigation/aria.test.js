import { expect } from '@open-wc/testing';
import { accessibilityTree, engine } from '../../harness/browser.js';
import { mount, unmount } from '../../harness/page.js';
import { ICON } from '../../harness/sample-page.js';
import { withRole } from '../../harness/shell.js';

describe('the accessibility tree of the navigation', () => {
  before(function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium exposes its accessibility tree.
  });
  afterEach(unmount);

  async function namesIn(markup) {
    await mount(markup);
    const tree = await accessibilityTree();
    return (role) => withRole(tree, role).map(({ name, disabled }) => `${name.trim()}${disabled ? ' (disabled)' : ''}`);
  }

  for (const mode of ['bar', 'rail', 'drawer']) {
    it(`is a named landmark of buttons and links in a ${mode}`, async () => {
      const names = await namesIn(`
        <adaptive-navigation mode="${mode}" navigation-label="Folders">
          <h2>Mail</h2>
          <nav-destination badge="3"><span slot="icon">inbox</span>Inbox</nav-destination>
          <nav-destination badge="" badge-label="Neu">${ICON}Spam</nav-destination>
          <nav-destination disabled>${ICON}Trash</nav-destination>
          <nav-destination href="#sent">${ICON}Sent</nav-destination>
          <div><nav-destination>${ICON}<a href="#drafts">Drafts</a></nav-destination></div>
        </adaptive-navigation>`);
      expect(names('navigation')).to.eql(['Folders']);
      expect(names('button')).to.eql(['Inbox 3', 'Spam Neu', 'Trash (disabled)']);
      expect(names('link')).to.eql(['Sent', 'Drafts']);
      expect(names('heading')).to.eql(mode === 'bar' ? [] : ['Mail']);
    });
  }

  it('names a destination that is only an icon by its aria-label', async () => {
    const names = await namesIn(
      `<adaptive-navigation><nav-destination aria-label="Inbox">${ICON}</nav-destination></adaptive-navigation>`,
    );
    expect(names('button')).to.eql(['Inbox']);
  });

  it('has one heading for a top app bar, from its attribute or its slot', async () => {
    const names = await namesIn('<top-app-bar headline="Mail"></top-app-bar><top-app-bar><h2>Notes</h2></top-app-bar>');
    expect(names('heading')).to.eql(['Mail', 'Notes']);
  });
});
