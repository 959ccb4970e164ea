import { expect } from '@open-wc/testing';
import { resetEmulation, setViewport } from '../harness/browser.js';
import { mount, painted, record, settle, unmount } from '../harness/page.js';
import { errorsOf, hasState, recordRenders, WIDTHS } from '../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

for (const [tag, attributes] of [
  ['adaptive-scaffold', ''],
  ['adaptive-layout', ''],
  ['adaptive-provider', 'measure="self" style="height:100%"'],
]) {
  describe(`<${tag}> measuring its own box`, () => {
    const provider = (box) => mount(`<${tag} ${attributes}><p>Hello</p></${tag}>`, box);

    it('has the size class of the box, in the very frame of a change', async () => {
      const { element, size } = await provider();
      const names = Object.keys(WIDTHS);
      for (const [i, start] of [600, 840, 1200, 1600].entries()) {
        for (const [width, name] of [
          [start - 0.5, names[i]],
          [start, names[i + 1]],
          [start + 0.5, names[i + 1]],
        ]) {
          size(width);
          await painted();
          expect([element.sizeClass, element.screen.width, ...names.filter((each) => hasState(element, each))]).to.eql([
            name,
            width,
            name,
          ]);
        }
      }
    });

    it('fires one screen-change for a crossing, which does not bubble', async () => {
      const { element, box, resize } = await provider({ width: 400 });
      const [events, bubbled] = [element, box].map((target) => record(target, 'screen-change'));
      await resize(1300);
      expect(events.map(({ detail }) => detail.sizeClass)).to.eql(['large']);
      expect(events[0].detail === element.screen).to.be.true;
      expect(bubbled.length).to.equal(0);
    });

    it('renders and fires nothing on a resize that crosses nothing, yet knows its size', async () => {
      const { element, box, resize } = await provider({ width: 900 });
      const [events, renders] = [record(element, 'screen-change'), recordRenders(box)];
      await resize(950, 650);
      expect([events.length, renders.length, element.screen.width, element.screen.height]).to.eql([0, 0, 950, 650]);
    });

    it('keeps its last answer while hidden, and is silent when shown', async () => {
      const { element, box } = await provider();
      const events = record(element, 'screen-change');
      for (const display of ['none', '']) {
        box.style.display = display;
        await settle();
        expect([element.sizeClass, events.length]).to.eql(['expanded', 0]);
      }
    });
  });
}

describe('a measured box', () => {
  const layout = (box) => mount('<adaptive-layout></adaptive-layout>', box);

  it('fires screen-change for a threshold of any scale', async () => {
    const { element, resize } = await layout({ width: 730, height: 500 });
    const events = record(element, 'screen-change');
    await resize(768, 500);
    await resize(768, 479);
    await resize(768, 800);
    expect(events.map(({ detail }) => `${detail.tailwind} ${detail.heightClass} ${detail.orientation}`)).to.eql([
      'md medium landscape',
      'md compact landscape',
      'md medium portrait',
    ]);
  });

  it('caps its height at the viewport’s, also when only the window changes', async () => {
    const { element } = await layout({ height: 3000 });
    expect(element.screen).to.include({ height: 900, heightClass: 'expanded' });
    await setViewport({ height: 460 });
    expect(element.screen).to.include({ height: 460, heightClass: 'compact' });
  });

  it('goes by its layout size under a transform', async () => {
    const { element, box, resize } = await layout();
    box.style.scale = '0.25';
    await resize(1300);
    expect(element.sizeClass).to.equal('large');
  });

  it('takes the size that it was given while hidden, in the frame in which it is shown', async () => {
    const { element, box, resize } = await layout();
    box.hidden = true;
    await resize(400);
    box.hidden = false;
    await painted();
    expect(element.sizeClass).to.equal('compact');
  });

  it('keeps measuring after it is moved, and is silent about the move', async () => {
    const { element, box, resize } = await layout({ width: 400 });
    const events = record(element, 'screen-change');
    box.append(element);
    await settle();
    expect(events.length).to.equal(0);
    await resize(700);
    expect(element.sizeClass).to.equal('medium');
  });

  it('follows the direction of an ancestor', async () => {
    const { element, box } = await layout();
    const events = record(element, 'screen-change');
    box.dir = 'rtl';
    await painted();
    expect(events.map(({ detail }) => detail.dir)).to.eql(['rtl']);
  });

  it('follows a direction set in CSS', async () => {
    const { element } = await mount('<adaptive-layout style="direction:rtl"></adaptive-layout>');
    expect(element.screen.dir).to.equal('rtl');
  });

  it('knows the pointer', async () => {
    const { element } = await layout();
    expect(element.screen.pointer).to.equal(matchMedia('(pointer:coarse)').matches ? 'coarse' : 'fine');
  });

  it('settles nested boxes in one frame, with no observer loop error', async () => {
    const { $, size } = await mount(`
      <adaptive-scaffold>
        <adaptive-navigation slot="primary-navigation"><nav-destination>Inbox</nav-destination></adaptive-navigation>
        <adaptive-layout><adaptive-provider measure="self"><p>Hello</p></adaptive-provider><p slot="secondary-body">Aside</p></adaptive-layout>
      </adaptive-scaffold>`);
    const errors = await errorsOf(async () => {
      for (const width of [400, 1700, 600, 599, 1200, 1199, 840, 839, 1300]) {
        size(width);
        await painted();
        for (const inner of [$('adaptive-layout'), $('adaptive-provider')]) {
          expect(inner.screen.width, `${inner.localName} at ${width}`).to.be.closeTo(inner.offsetWidth, 1);
        }
      }
    });
    expect(errors).to.eql([]);
  });

  it('raises no observer loop error when its height depends on its class', async () => {
    const { size } = await mount(`
      <adaptive-provider measure="self"><slot-layout><p style="height:50px"></p><p slot="medium.." style="height:600px"></p></slot-layout></adaptive-provider>
      <adaptive-provider measure="self"><p>Beside it</p></adaptive-provider>`);
    const errors = await errorsOf(async () => {
      for (const width of [400, 700, 400, 700]) {
        size(width);
        await painted();
      }
    });
    expect(errors).to.eql([]);
  });

  it('settles on one answer when its class brings a scrollbar that would undo it', async function () {
    const { element, $ } = await mount(
      `<div style="height:100%;overflow:auto">
        <adaptive-provider measure="self"><slot-layout><p style="height:50px"></p><p slot="medium.." style="height:2000px"></p></slot-layout></adaptive-provider>
      </div>`,
      { width: 605 },
    );
    element.style.overflowY = 'scroll';
    if (element.clientWidth === 605) this.skip(); // This engine's scrollbars take no room here.
    element.style.overflowY = 'auto';
    await settle();
    const events = record($('adaptive-provider'), 'screen-change');
    for (let i = 0; i < 6; i++) await painted();
    expect(events.length).to.equal(0);
  });
});
