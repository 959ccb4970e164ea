import { expect, fixture } from '@open-wc/testing';
import axe from 'axe-core';
import fc from 'fast-check';
import { LitElement } from 'lit';
import * as browser from './browser.js';

const { engine } = browser;
const holds = (query) => matchMedia(query).matches;

async function recordingPad(types, describeEvent) {
  const pad = await fixture('<div style="height: 300px; touch-action: none; user-select: none"></div>');
  const events = [];
  for (const type of types) pad.addEventListener(type, (event) => events.push(describeEvent(event)));
  return events;
}

describe('the test page', () => {
  it('is a focused page of 1800 × 900 in standards mode', () => {
    expect(engine).to.be.oneOf(['chromium', 'firefox', 'webkit']);
    expect(document.hasFocus()).to.equal(true);
    expect([innerWidth, innerHeight]).to.eql([1800, 900]);
    expect(document.compatMode).to.equal('CSS1Compat');
    expect(getComputedStyle(document.body).margin).to.equal('0px');
  });

  it('has a mouse, and allows motion', () => {
    expect(holds('(hover: hover) and (pointer: fine)')).to.equal(true);
    expect(holds('(prefers-reduced-motion: no-preference)')).to.equal(true);
  });

  it('loads packages, with Lit in its production build', () => {
    expect(axe.run).to.be.a('function');
    expect(fc.assert).to.be.a('function');
    expect(LitElement.enableWarning).to.equal(undefined);
  });
});

describe('input', () => {
  it('moves focus with Tab and Shift+Tab', async () => {
    const [first, link, last] = (await fixture('<p><button>A</button><a href="#b">B</a><input></p>')).children;
    first.focus();
    await browser.press('Tab');
    expect(link.matches(':focus-visible')).to.equal(true);
    await browser.press('Tab');
    expect(last.matches(':focus')).to.equal(true);
    await browser.press('Shift+Tab');
    expect(link.matches(':focus')).to.equal(true);
  });

  it('presses named keys', async () => {
    const button = await fixture('<button>A</button>');
    const seen = [];
    button.addEventListener('keydown', ({ key }) => seen.push(key));
    button.addEventListener('click', () => seen.push('click'));
    button.focus();
    for (const key of ['ArrowDown', 'Home', 'End', 'Escape', 'Enter', 'Space']) await browser.press(key);
    expect(seen).to.eql(['ArrowDown', 'Home', 'End', 'Escape', 'Enter', 'click', ' ', 'click']);
  });

  it('types', async () => {
    const input = await fixture('<input>');
    input.focus();
    await browser.type('Hi there!');
    expect(input.value).to.equal('Hi there!');
  });

  it('clicks, with and without modifiers', async () => {
    const events = await recordingPad(['click'], (e) => [e.clientX, e.clientY, e.shiftKey]);
    await browser.click(100, 30, { modifiers: ['Shift'] });
    await browser.click(20, 30);
    expect(events).to.eql([
      [100, 30, true],
      [20, 30, false],
    ]);
  });

  it('clicks the middle button', async function () {
    if (engine === 'webkit') this.skip(); // Its driver releases only the left button.
    const events = await recordingPad(['auxclick'], (e) => e.button);
    await browser.click(60, 30, { button: 'middle' });
    expect(events).to.eql([1]);
  });

  it('drags the mouse', async () => {
    const events = await recordingPad(['pointermove', 'pointerup'], (e) => `${e.type} ${e.clientX} ${e.buttons}`);
    await browser.mouseMove(10, 10);
    await browser.mouseDown();
    await browser.mouseMove(150, 10);
    await browser.mouseUp();
    expect(events).to.include.members(['pointermove 150 1', 'pointerup 150 0']);
  });

  it('drags a finger', async function () {
    if (engine === 'webkit') this.skip(); // Its driver cannot send touches.
    const events = await recordingPad(['pointerdown', 'pointerup'], (e) => `${e.pointerType} ${e.clientX}`);
    await browser.touchDrag({ x: 50, y: 50 }, { x: 250, y: 50 });
    expect(events).to.eql(['touch 50', 'touch 250']);
  });
});

describe('the viewport', () => {
  it('is resized and restored', async () => {
    await browser.setViewport({ width: 500, height: 700 });
    expect(holds('(width: 500px) and (height: 700px)')).to.equal(true);
    await browser.resetEmulation();
    expect([innerWidth, innerHeight]).to.eql([1800, 900]);
  });
});

describe('DevTools', () => {
  beforeEach(function () {
    if (engine !== 'chromium') this.skip(); // The protocol is Chromium's.
  });
  afterEach(browser.resetEmulation);

  it('emulates media', async () => {
    const queries = ['(prefers-reduced-motion)', '(prefers-color-scheme: dark)', '(forced-colors)', 'print'];
    await browser.emulateMedia({
      reducedMotion: 'reduce',
      colorScheme: 'dark',
      forcedColors: 'active',
      media: 'print',
    });
    expect(queries.filter(holds)).to.eql(queries);
    await browser.resetEmulation();
    expect(queries.filter(holds)).to.eql([]);
  });

  it('folds and unfolds', async () => {
    const probe = await fixture('<div style="width: env(viewport-segment-left 1 0, 0px)"></div>');
    await browser.setFold({ orientation: 'vertical', offset: 500, maskLength: 20, width: 1020, height: 800 });
    expect([probe.offsetWidth, innerWidth]).to.eql([520, 1020]);
    await browser.resetEmulation();
    expect([probe.offsetWidth, innerWidth]).to.eql([0, 1800]);

    await browser.setFold({ orientation: 'horizontal', offset: 400, width: 700 });
    expect(holds('(vertical-viewport-segments: 2)')).to.equal(true);
    await browser.setViewport({ width: 900 });
    expect(holds('(vertical-viewport-segments: 1) and (width: 900px)')).to.equal(true);
  });

  it('sets safe areas', async () => {
    const probe = await fixture('<div style="height: env(safe-area-inset-bottom)"></div>');
    await browser.setSafeArea({ bottom: 34 });
    expect(probe.offsetHeight).to.equal(34);
    await browser.resetEmulation();
    expect(probe.offsetHeight).to.equal(0);
  });

  it('reads the accessibility tree', async () => {
    await fixture('<nav aria-label="Main"><div><button disabled>Inbox</button></div><p hidden>Sent</p></nav>');
    const [navigation] = (await browser.accessibilityTree()).children;
    expect(navigation).to.include({ role: 'navigation', name: 'Main' });
    expect(navigation.children).to.have.length(1);
    expect(navigation.children[0]).to.include({ role: 'button', name: 'Inbox', disabled: true });
  });

  it('collects garbage', async () => {
    const reference = new WeakRef(document.createElement('div'));
    await browser.collectGarbage();
    expect(reference.deref()).to.equal(undefined);
  });

  it('counts layouts', async () => {
    const box = await fixture('<div></div>');
    box.getBoundingClientRect();
    const before = await browser.layoutCount();
    for (const width of ['1px', '2px', '3px']) {
      box.style.width = width;
      box.getBoundingClientRect();
    }
    expect((await browser.layoutCount()) - before).to.equal(3);
  });
});
