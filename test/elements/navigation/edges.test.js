import { expect } from '@open-wc/testing';
import { part, rect, unmount } from '../../harness/page.js';
import { navigation } from '../../harness/sample-page.js';
import { shell } from '../../harness/shell.js';
import { canPress, change, until } from '../../harness/user.js';
import { numbered } from './groups-page.js';

const EDGES =
  '<div id="header" slot="header" style="height:100px">Ada</div><div id="footer" slot="footer" style="height:100px">Help</div>';

afterEach(unmount);

const long = (attributes, { value = 'd1', ...options } = {}) =>
  shell({ attributes, primary: navigation(numbered(30) + EDGES, `value="${value}" alignment="center"`), ...options });

describe('the header and footer of a navigation', () => {
  for (const attributes of ['navigation="rail"', 'navigation="drawer"', 'navigation="modal" drawer-open']) {
    it(`stay put while the destinations scroll, with ${attributes}`, async () => {
      const { $ } = await long(attributes);
      const edges = () => [rect($('#header')), rect($('#footer'))];
      const before = edges();
      expect([canPress($('#d1')), canPress($('#footer'))]).to.eql([true, true]);
      await change(() => $('#d30').scrollIntoView({ block: 'nearest' }));
      expect(edges()).to.eql(before);
      expect(['#header', '#d1', '#d30', '#footer'].map((id) => canPress($(id)))).to.eql([true, false, true, true]);
    });
  }

  it('do not cover the selection', async () => {
    const { $ } = await long('', { value: 'd26' });
    expect(rect($('#d26')).bottom).to.be.at.most(rect($('#footer')).y + 1);
    expect(canPress($('#d26'))).to.be.true;
  });

  it('scroll with the destinations for as long as they would leave those no room', async () => {
    const { $, resize, navigation } = await long('', { value: 'd26' });
    const scrollers = () =>
      ['navigation', 'items'].filter(
        (name) => part(navigation, name).scrollHeight > part(navigation, name).clientHeight,
      );
    expect(scrollers()).to.eql(['items']);
    await resize(1000, 330);
    // What measures them loads on first use.
    await until(() => !scrollers().includes('items'));
    expect([scrollers(), canPress($('#d26'))]).to.eql([['navigation'], true]);
    await change(() => ($('#header').style.height = '20px'));
    expect([scrollers(), canPress($('#d26')), canPress($('#footer'))]).to.eql([['items'], true, true]);
  });
});
