import { expect } from '@open-wc/testing';
import { isVisible, mount, unmount } from '../harness/page.js';
import { change } from '../harness/user.js';

const TEMPLATES = `
  <template slot="compact"><p>Phone</p></template>
  <template slot="medium.."><p>Table</p><p>Chart</p></template>`;

const parse = (markup) => document.createRange().createContextualFragment(markup);

/** What libraries do to a layout when they save a page and bring it back, or bring it up to date. */
const TREATMENTS = {
  'is replaced by its clone': (layout) => layout.replaceWith(layout.cloneNode(true)),
  'is restored from its HTML': (layout) => layout.replaceWith(parse(layout.outerHTML)),
  'has its children restored from their HTML': (layout) => layout.replaceChildren(parse(layout.innerHTML)),
  'has its children replaced by their clones': (layout) => layout.replaceChildren(...layout.cloneNode(true).childNodes),
  'has its children put back': (layout) => layout.replaceChildren(...layout.childNodes),
  'has its children put in reverse order and back': (layout) => {
    for (let i = 0; i < 2; i++) layout.append(...[...layout.childNodes].reverse());
  },
  "has its children replaced by the server's": (layout) => layout.replaceChildren(parse(TEMPLATES)),
  "is morphed into the server's, which keeps only the templates": (layout) => {
    layout.replaceChildren(...layout.querySelectorAll('template'));
    for (const template of layout.children) {
      for (const name of template.getAttributeNames()) if (name !== 'slot') template.removeAttribute(name);
    }
  },
  'has only its templates replaced': (layout) => {
    for (const template of layout.querySelectorAll('template')) template.replaceWith(template.cloneNode(true));
  },
  'is moved': (layout) => layout.parentNode.append(layout),
};

describe('a template in <slot-layout>', () => {
  afterEach(unmount);

  async function layoutOf(templates) {
    const page = await mount(
      `<adaptive-provider measure="self"><slot-layout>${templates}</slot-layout></adaptive-provider>`,
    );
    const texts = (elements) => elements.map(({ textContent }) => textContent);
    return {
      ...page,
      treat: (treatment) => change(() => treatment(page.$('slot-layout'))),
      shown: () => texts(page.$$('p').filter(isVisible)),
      all: () => texts(page.$$('p')).sort(),
    };
  }

  for (const [name, treatment] of Object.entries(TREATMENTS)) {
    it(`shows once after the layout ${name}`, async () => {
      const { treat, shown, all, resize } = await layoutOf(TEMPLATES);
      await treat(treatment);
      expect(shown()).to.eql(['Table', 'Chart']);
      await resize(400);
      await treat(treatment);
      expect(shown()).to.eql(['Phone']);
      await resize(1000);
      expect(all()).to.eql(['Chart', 'Phone', 'Table']);
    });
  }

  it('is not stamped again when the page removes what it showed', async () => {
    const { treat, all } = await layoutOf(TEMPLATES);
    await treat((layout) => layout.querySelectorAll('p').forEach((copy) => copy.remove()));
    expect(all()).to.eql([]);
  });

  for (const [name, [templates, text]] of Object.entries({
    'in the default slot': ['<template><p>Table</p></template>', 'Table'],
    'with bare text': ['<template slot="medium..">Table</template>', 'Table'],
    'beside another in its slot': [
      '<template slot="medium.."><p>Table</p></template><template slot="medium.."><p>Chart</p></template>',
      'Table Chart',
    ],
    'beside a plain child in its slot': [
      '<template slot="medium.."><p>Table</p></template><p slot="medium..">Chart</p>',
      'Table Chart',
    ],
    'inside another template': [
      '<template><slot-layout><template slot="medium.."><p>Table</p></template></slot-layout></template>',
      'Table',
    ],
  })) {
    it(`shows once in a clone of a clone, ${name}`, async () => {
      const { $, treat } = await layoutOf(templates);
      for (let i = 0; i < 2; i++) await treat(TREATMENTS['is replaced by its clone']);
      expect($('slot-layout').innerText.trim().replace(/\s+/g, ' ')).to.equal(text);
    });
  }
});
