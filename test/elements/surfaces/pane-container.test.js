import { expect } from '@open-wc/testing';
import { press } from '../../harness/browser.js';
import { frame, mount, part, unmount } from '../../harness/page.js';
import { rows } from '../../harness/pane-pages.js';
import { assign, change, expectBox, tabStops } from '../../harness/user.js';

async function container(attributes = '', content = 'Hello') {
  const page = await mount(`<pane-container ${attributes}>${content}</pane-container>`);
  const surface = part(page.element, 'surface');
  return { ...page, surface, style: getComputedStyle(surface) };
}

describe('a pane container', () => {
  afterEach(unmount);

  it('fills its room, with corners of 12 px', async () => {
    const { surface, style } = await container();
    expectBox(surface, { x: 0, y: 0, width: 1000, height: 700 });
    expect(style.borderRadius).to.equal('12px');
  });

  it('has the baseline colour of each surface role', async () => {
    const { element, style } = await container();
    for (const [surface, color] of [
      ['surface-container-lowest', '255, 255, 255'],
      ['surface-container-low', '247, 242, 250'],
      ['surface-container', '243, 237, 247'],
      ['surface-container-high', '236, 230, 240'],
      ['surface-container-highest', '230, 224, 233'],
      [null, '254, 247, 255'],
    ]) {
      await assign(element, { surface });
      expect(style.backgroundColor, surface).to.equal(`rgb(${color})`);
    }
  });

  it("follows the page's colour scheme, and a Material theme", async () => {
    const { box, style } = await container();
    box.style.colorScheme = 'dark';
    expect([style.backgroundColor, style.color]).to.eql(['rgb(20, 18, 24)', 'rgb(230, 224, 233)']);
    box.style.cssText += ';--md-sys-color-surface:rgb(1, 2, 3);--md-sys-shape-corner-medium:4px';
    expect([style.backgroundColor, style.borderRadius]).to.eql(['rgb(1, 2, 3)', '4px']);
  });

  it('puts its padding outside the surface', async () => {
    const { surface } = await container('padding="1rem"');
    expectBox(surface, { x: 16, y: 16, right: 984, bottom: 684 });
  });

  it('takes a width and a height, within its room, and fills again without', async () => {
    const { element, surface, resize } = await container('width="300" height="200px"');
    expectBox(surface, { width: 300, height: 200 });
    await resize(250);
    expectBox(surface, { width: 250 });
    await change(() => element.removeAttribute('height'));
    expectBox(surface, { height: 700 });
  });

  it('rounds top and bottom apart', async () => {
    const { style } = await container('top-radius="28" bottom-radius="0"');
    expect(style.borderRadius).to.equal('28px 28px 0px 0px');
  });

  it('does not pass its measures to a container inside it', async () => {
    const { $ } = await container('width="500" padding="20" top-radius="0"', '<pane-container>Inner</pane-container>');
    const inner = part($('pane-container pane-container'), 'surface');
    expectBox(inner, { x: 20, width: 460 });
    expect(getComputedStyle(inner).borderRadius).to.equal('12px');
  });

  it('leaves the style attribute to the page, whose rules win', async () => {
    const { element, surface } = await container('width="300"');
    expect(element.hasAttribute('style')).to.be.false;
    element.style.width = '420px';
    expectBox(surface, { width: 420 });
  });

  it('scrolls its content below a header that stays', async () => {
    const { $ } = await container('', `<div slot="header" style="height:60px">Inbox</div>${rows(60)}`);
    $('#row30').scrollIntoView();
    expectBox($('[slot=header]'), { y: 0, height: 60 });
    expectBox($('#row30'), { y: 60 });
  });

  it('is a tab stop only while it has something to scroll, and then scrolls by keyboard', async () => {
    const { $ } = await mount(
      '<button id="before">Before</button><pane-container height="300"><p>Text</p></pane-container><button id="after">After</button>',
    );
    $('#before').focus();
    expect(await tabStops(1)).to.eql(['after']);
    await assign($('p').style, { height: '3000px' });
    $('#before').focus();
    expect(await tabStops(1)).to.eql(['content']);
    await press('PageDown');
    while (!part($('pane-container'), 'content').scrollTop) await frame();
  });
});
