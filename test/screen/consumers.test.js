import { ContextConsumer } from '@lit/context';
import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { matches, observeScreen, screenContext, ScreenController } from '../../src/index.ts';
import { resetEmulation, setViewport } from '../harness/browser.js';
import { mount, painted, settle, unmount } from '../harness/page.js';
import { errorsOf, recordRenders } from '../harness/shell.js';

class SizeLabel extends LitElement {
  screen = new ScreenController(this);
  render() {
    return html`${this.screen.value.sizeClass}${matches(this.screen.value, '450px..460px') ? '!' : ''}`;
  }
}
customElements.define('size-label', SizeLabel);

class ContextLabel extends LitElement {
  screen = new ContextConsumer(this, { context: screenContext, subscribe: true });
  render() {
    return html`${this.screen.value?.sizeClass}`;
  }
}
customElements.define('context-label', ContextLabel);

const stops = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));
afterEach(unmount);
afterEach(resetEmulation);

for (const [name, tag] of [
  ['ScreenController', 'size-label'],
  ['screenContext', 'context-label'],
]) {
  describe(name, () => {
    it('renders its host in the frame of a crossing, and at no other resize', async () => {
      const { $, box, size, resize } = await mount(`<adaptive-layout><${tag}></${tag}></adaptive-layout>`);
      const renders = recordRenders(box);
      await resize(900);
      expect([$(tag).shadowRoot.textContent, renders.length]).to.eql(['expanded', 0]);
      size(400);
      await painted();
      expect($(tag).shadowRoot.textContent).to.equal('compact');
    });

    it('lets go of a host that is removed, and catches up when it returns', async () => {
      const { $, element, resize } = await mount(`<adaptive-layout><${tag}></${tag}></adaptive-layout>`);
      const label = $(tag);
      label.remove();
      await resize(700);
      expect(label.shadowRoot.textContent).to.equal('expanded');
      element.append(label);
      await painted();
      expect(label.shadowRoot.textContent).to.equal('medium');
    });
  });
}

describe('ScreenController', () => {
  it('follows the window where there is no provider', async () => {
    const { element } = await mount('<size-label></size-label>', { width: 300 });
    expect(element.shadowRoot.textContent).to.equal('extra-large');
    await setViewport({ width: 700 });
    expect(element.shadowRoot.textContent).to.equal('medium');
  });

  it('renders its host at a pixel threshold that the host asks about', async () => {
    const { $, resize } = await mount('<adaptive-layout><size-label></size-label></adaptive-layout>', { width: 440 });
    for (const [width, text] of [
      [450, 'compact!'],
      [460, 'compact'],
      [459, 'compact!'],
    ]) {
      await resize(width);
      expect($('size-label').shadowRoot.textContent).to.equal(text);
    }
  });
});

describe('observeScreen', () => {
  function observe(element, fact = 'sizeClass') {
    const heard = [];
    stops.push(observeScreen(element, (screen) => heard.push(screen[fact])));
    return heard;
  }

  it('calls back at once, then on each change, until it is stopped', async () => {
    const { $, resize } = await mount('<adaptive-layout><p></p></adaptive-layout>');
    const heard = observe($('p'));
    expect(heard).to.eql(['expanded']);
    await resize(900);
    await resize(400);
    stops[0]();
    await resize(700);
    expect(heard).to.eql(['expanded', 'compact']);
  });

  it('reports a provider’s own screen', async () => {
    const { $ } = await mount(
      '<adaptive-layout><adaptive-layout style="width:300px"></adaptive-layout></adaptive-layout>',
    );
    expect(observe($('[style]'))).to.eql(['compact']);
  });

  it('reports the window where there is no provider', async () => {
    const heard = observe(document.body);
    await setViewport({ width: 700 });
    expect(heard).to.eql(['extra-large', 'medium']);
  });

  it('finds the provider of an element that is attached later', async () => {
    const { element } = await mount('<adaptive-layout></adaptive-layout>', { width: 400 });
    const late = document.createElement('div');
    const heard = observe(late);
    element.append(late);
    await settle();
    expect(heard.at(-1)).to.equal('compact');
  });

  it('finds a provider that appears around the element', async () => {
    const { element, $ } = await mount('<div><p></p></div>', { width: 400 });
    const heard = observe($('p'));
    element.attachShadow({ mode: 'open' }).innerHTML = '<adaptive-layout><slot></slot></adaptive-layout>';
    await settle();
    expect(heard.at(-1)).to.equal('compact');
  });

  it('keeps reporting after the provider is moved', async () => {
    const { element, box, $, resize } = await mount('<adaptive-layout><p></p></adaptive-layout>');
    const heard = observe($('p'));
    box.append(element);
    await settle();
    await resize(400);
    expect(heard).to.eql(['expanded', 'compact']);
  });

  it('hears of a changed setting', async () => {
    const { element } = await mount('<adaptive-provider platform="linux"></adaptive-provider>');
    const heard = observe(element, 'platform');
    element.platform = 'ios';
    await painted();
    expect(heard).to.eql(['linux', 'ios']);
  });

  it('serves the others when one callback throws', async () => {
    const { element, resize } = await mount('<adaptive-layout></adaptive-layout>');
    stops.push(observeScreen(element, (screen) => screen.sizeClass === 'compact' && screen.classOf('no-such-scale')));
    const heard = observe(element);
    const { error } = console;
    // The runner prints each uncaught error, and this one is meant.
    console.error = () => {};
    const errors = await errorsOf(() => resize(400)).finally(() => (console.error = error));
    expect([heard, errors.length]).to.eql([['expanded', 'compact'], 1]);
  });

  it('throws without an element or a function', () => {
    expect(() => observeScreen(null, () => {})).to.throw(TypeError, /element/);
    expect(() => observeScreen(document.body)).to.throw(TypeError, /function/);
  });
});
