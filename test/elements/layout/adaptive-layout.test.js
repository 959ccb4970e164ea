import { expect } from '@open-wc/testing';
import { animations, isVisible, mount, painted, part, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { rows } from '../../harness/sample-page.js';
import { errorsOf, expectRect, motionOf, seek, SLOW } from '../../harness/shell.js';

afterEach(unmount);

const BODIES = '<div id="body" slot="body"></div><div id="second" slot="secondary-body"></div>';
const SIX = `${BODIES}
  <div id="top" slot="top-navigation" style="height:10px"></div>
  <div id="bottom" slot="bottom-navigation" style="height:10px"></div>
  <div id="start" slot="primary-navigation" style="width:10px;height:10px"></div>
  <div id="end" slot="secondary-navigation" style="width:10px;height:10px"></div>`;

const layout = (attributes, children, box) =>
  mount(`<adaptive-layout ${attributes}>${children}</adaptive-layout>`, { width: 400, height: 2000, ...box });

describe('<adaptive-layout>', () => {
  it('places its six slots', async () => {
    const { $ } = await layout('', SIX);
    expectRect($('#top'), { x: 0, y: 0, width: 400, height: 10 });
    expectRect($('#bottom'), { x: 0, y: 1990, width: 400, height: 10 });
    expectRect($('#start'), { x: 0, y: 10 });
    expectRect($('#end'), { x: 390, y: 10 });
    expectRect($('#body'), { x: 10, y: 10, width: 190, height: 1980 });
    expectRect($('#second'), { x: 200, y: 10, width: 190, height: 1980 });
  });

  it('mirrors them in RTL', async () => {
    const { $ } = await layout('', SIX, { dir: 'rtl' });
    expect(['#start', '#body', '#second', '#end'].map((id) => rect($(id)).x)).to.eql([390, 200, 10, 0]);
  });

  it('stacks the bodies', async () => {
    const { $ } = await layout('body-orientation="vertical"', SIX);
    expectRect($('#body'), { x: 10, y: 10, width: 380, height: 990 });
    expectRect($('#second'), { x: 10, y: 1000, width: 380, height: 990 });
  });

  it('gives the body its share of the room left', async () => {
    const { $, element } = await layout('', SIX);
    for (const [ratio, width] of [
      ['1/3', 126.7],
      ['25%', 95],
      ['0,75', 285],
      [0.5, 190],
      [0, 0],
      [1, 380],
    ]) {
      element.bodyRatio = ratio;
      await painted();
      expectRect($('#body'), { x: 10, width });
      expectRect($('#second'), { x: 10 + width, width: 380 - width });
    }
  });

  it('splits at the middle of the whole element, in the frame of a change', async () => {
    const { $, size } = await layout('', SIX);
    const errors = await errorsOf(async () => {
      for (const [width, start] of [
        [800, 100],
        [1000, 100],
        [1000, 300],
        [1700, 10],
      ]) {
        size(width);
        $('#start').style.width = `${start}px`;
        await painted();
        expectRect($('#body'), { x: start, right: width / 2 });
      }
    });
    expect(errors).to.eql([]);
  });

  it('splits at the middle of the whole element in RTL and when stacked', async () => {
    const { $, element } = await layout(
      '',
      SIX.replace('width:10px', 'width:110px').replace('height:10px', 'height:210px'),
      { dir: 'rtl' },
    );
    expectRect($('#body'), { x: 200, right: 290 });
    element.bodyOrientation = 'vertical';
    await painted();
    expectRect($('#body'), { y: 210, bottom: 1000 });
  });

  it('takes an adaptive ratio and orientation', async () => {
    const { $, size } = await layout('body-ratio="0.25, large..=0.75" body-orientation="compact=vertical"', BODIES, {
      height: 800,
    });
    expectRect($('#body'), { width: 400, height: 200 });
    for (const [width, bodyWidth] of [
      [800, 200],
      [1200, 900],
    ]) {
      size(width);
      await painted();
      expectRect($('#body'), { width: bodyWidth, height: 800 });
    }
  });

  for (const slot of ['body', '', 'secondary-body']) {
    it(`fills all the room with a lone child of ${slot || 'the default slot'}`, async () => {
      const { $ } = await layout('body-ratio="0.3"', `<div ${slot && `slot="${slot}"`}></div>`);
      expectRect($('div'), { x: 0, y: 0, width: 400, height: 2000 });
    });
  }

  it('lets several children of the body flow, and scrolls them', async () => {
    const { element, $$ } = await layout('', rows(30), { height: 300 });
    expect(
      $$('div')
        .slice(0, 2)
        .map((row) => rect(row).y),
    ).to.eql([0, 40]);
    expect([rect(element).height, part(element, 'body').scrollHeight]).to.eql([300, 1200]);
  });

  it('gives no room to a slot whose child is hidden, removed or moved', async () => {
    const { $ } = await layout('', SIX);
    $('#top').hidden = $('#second').hidden = true;
    $('#start').remove();
    $('#end').slot = 'bottom-navigation';
    await settle();
    expectRect($('#body'), { x: 0, y: 0, width: 400, height: 1980 });
  });

  it('gives no room to a slot layout that shows nothing', async () => {
    const { $, size } = await layout(
      'transition-duration="0"',
      '<div id="body"></div><slot-layout slot="secondary-body"><p slot="medium..">Aside</p></slot-layout>',
    );
    expectRect($('#body'), { width: 400 });
    for (const [width, bodyWidth] of [
      [700, 350],
      [500, 500],
    ]) {
      size(width);
      await painted();
      expectRect($('#body'), { width: bodyWidth });
    }
  });

  it('gives no room to a forwarded slot that is empty', async () => {
    const { element, $ } = await mount('<div style="height:100%"><div id="body"></div></div>');
    element.attachShadow({ mode: 'open' }).innerHTML =
      '<adaptive-layout><slot></slot><slot name="aside" slot="secondary-body"></slot></adaptive-layout>';
    await settle();
    expectRect($('#body'), { width: 1000 });
  });

  it('is as high as its content in a parent of no set height', async () => {
    const { $ } = await mount(`<div><adaptive-layout>${rows(3)}</adaptive-layout></div>`);
    expectRect($('adaptive-layout'), { height: 120 });
  });

  it('warns once of an unknown slot, and leaves the child unshown', async () => {
    const warnings = await warningsOf(async () => {
      const { $, resize } = await layout('', '<p slot="sidebar">Lost</p>');
      await resize(1000);
      expect(isVisible($('p'))).to.be.false;
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/adaptive-layout.*sidebar.*primary-navigation/);
  });

  it('warns once of a ratio that cannot be read, and splits in the middle', async () => {
    const warnings = await warningsOf(async () => {
      const { $, resize } = await layout('body-ratio="large=2"', BODIES);
      await resize(1300);
      expectRect($('#body'), { width: 650 });
    });
    expect(warnings).to.have.length(1);
  });
});

describe('the secondary body', () => {
  it('does not move on first paint', async () => {
    const { box } = await mount('');
    expect(await motionOf(() => (box.innerHTML = `<adaptive-layout ${SLOW}>${BODIES}</adaptive-layout>`))).to.equal(0);
  });

  for (const [dir, side] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`slides in from the end in ${dir}`, async () => {
      const { $ } = await layout(SLOW, BODIES.replace('id="second"', '$& hidden'), { dir });
      $('#second').hidden = false;
      await painted();
      seek(0.1);
      const during = rect($('#second')).x;
      await settle();
      expect((during - rect($('#second')).x) * side).to.be.within(1, 199);
    });
  }

  it('slides out, and turns round if it is wanted again', async () => {
    const { $, element } = await layout(SLOW, BODIES);
    $('#second').hidden = true;
    await painted();
    seek(0.1);
    const leaving = rect(part(element, 'secondary-body')).x;
    expect(leaving).to.be.within(201, 399);
    $('#second').hidden = false;
    await painted();
    expectRect(part(element, 'secondary-body'), { x: leaving }, 5);
    await settle();
    expectRect($('#second'), { x: 200, width: 200 });
    expect(animations().length).to.equal(0);
  });
});
