// This file defines the elements one by one, so it cannot use the harness, which defines them all.
import { expect } from '@open-wc/testing';
import { destinations, navigation, TOP_BAR } from '../harness/sample-page.js';

async function define(path) {
  await import(`../../src/elements/${path}.ts`);
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

describe('elements defined from the inside out', () => {
  const box = document.createElement('div');
  const $ = (selector) => box.querySelector(selector);
  after(() => box.remove());

  it('find each provider as it arrives', async () => {
    box.style.cssText = 'width:700px;height:600px';
    box.innerHTML = `
      <adaptive-provider design="fluent" breakpoints="medium=750">
        <adaptive-scaffold collapsible transition-duration="0">
          ${TOP_BAR}${navigation(destinations(), 'value="sent"')}
          <slot-layout><p slot="medium"></p><p slot="extra-large"></p><p slot="compact design:fluent"></p></slot-layout>
        </adaptive-scaffold>
      </adaptive-provider>`;
    document.body.append(box);
    $('adaptive-scaffold').density = -1;

    for (const path of [
      'navigation/nav-destination',
      'navigation/top-app-bar',
      'layout/slot-layout',
      'navigation/adaptive-navigation',
    ]) {
      await define(path);
    }
    expect([$('slot-layout').active, $('#sent').selected]).to.eql(['extra-large', true]);

    await define('layout/adaptive-scaffold');
    expect([$('slot-layout').active, $('adaptive-scaffold').navigationMode, $('#navigation').offsetWidth]).to.eql([
      'medium',
      'rail',
      80,
    ]);
    expect(!!$('top-app-bar').shadowRoot.querySelector('[part~=menu-button]')).to.be.true;

    await define('layout/adaptive-provider');
    expect([$('slot-layout').active, $('adaptive-scaffold').navigationMode]).to.eql(['compact design:fluent', 'bar']);
    expect($('adaptive-scaffold').screen.density).to.equal(-1);
  });
});
