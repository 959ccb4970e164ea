import { expect } from '@open-wc/testing';
import { accessibilityTree, engine } from '../../harness/browser.js';
import { isVisible, part, rect, unmount } from '../../harness/page.js';
import { shell, withRole } from '../../harness/shell.js';

afterEach(unmount);

describe('the skip link', () => {
  it('shows only while it has focus, in the page’s own words', async () => {
    const { scaffold } = await shell({ attributes: 'skip-label="Zum Inhalt"' });
    const link = part(scaffold, 'skip-link');
    const isOnTop = () =>
      scaffold.shadowRoot.elementFromPoint(
        rect(link).x + rect(link).width / 2 + 4,
        rect(link).y + rect(link).height / 2,
      ) === link;
    expect(isOnTop()).to.be.false;
    link.focus();
    expect([isOnTop(), link.textContent.trim()]).to.eql([true, 'Zum Inhalt']);
  });

  it('is absent where the page has its own main landmark', async () => {
    const { scaffold } = await shell({ body: '<main>Hello</main>' });
    expect(isVisible(part(scaffold, 'skip-link'))).to.be.false;
  });
});

describe('the accessibility tree of <adaptive-scaffold>', () => {
  before(function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium exposes its accessibility tree.
  });

  const namesOf = async (role) => withRole(await accessibilityTree(), role).map(({ name }) => name);

  it('has one banner, one navigation and one main in each standing mode', async () => {
    const { resize } = await shell();
    for (const width of [400, 700, 1300]) {
      await resize(width);
      const tree = await accessibilityTree();
      expect(['banner', 'navigation', 'main'].map((role) => withRole(tree, role).length)).to.eql([1, 1, 1]);
    }
  });

  for (const [holder, body] of [
    ['a main', '<main>Hello</main>'],
    ['a role of main', '<div><div role="main">Hello</div></div>'],
    ['another scaffold', '<adaptive-scaffold>Hello</adaptive-scaffold>'],
  ]) {
    it(`has one main when the body holds ${holder}`, async () => {
      await shell({ body });
      expect(await namesOf('main')).to.have.length(1);
    });
  }

  it('has a named menu button, and no navigation, while the modal drawer is closed', async () => {
    await shell({ attributes: 'navigation="modal" menu-label="Menü"' });
    expect(withRole(await accessibilityTree(), 'button').map(({ name, expanded }) => [name, expanded])).to.eql([
      ['Menü', false],
    ]);
    expect(await namesOf('navigation')).to.eql([]);
  });

  it('has only a named modal dialog with the navigation while the drawer is open', async () => {
    await shell({ attributes: 'navigation="modal" menu-label="Menü" drawer-open' });
    const [dialog] = withRole(await accessibilityTree(), 'dialog');
    expect([dialog.name, dialog.modal, withRole(dialog, 'navigation').length]).to.eql(['Menü', true, 1]);
    expect(await namesOf('main')).to.eql([]);
  });
});
