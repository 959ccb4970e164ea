import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { PAGES } from './site.js';
import { useSite } from './visitor.js';

const visit = useSite();

/** The width at which each mode is the default. The modal drawer has none, so it is asked for. */
const WIDTHS = { bar: 400, rail: 700, 'extended-rail': 1000, drawer: 1300, modal: 400 };

/** Axe's default rules, and those of WCAG 2.2 AA, which it leaves off. A framed demo has a test of its own. */
const OPTIONS = {
  iframes: false,
  resultTypes: ['violations'],
  rules: Object.fromEntries(axe.getRules(['wcag22aa']).map(({ ruleId }) => [ruleId, { enabled: true }])),
};

/** Returns `audit(state)`, which checks the page as it stands in light and in dark, and `violations`, which it fills. */
async function auditor(visitor) {
  const violations = [];
  await visitor.page.evaluate(axe.source);
  async function audit(state) {
    // A scheme changes nothing but colours, so the second needs only the rules about colour.
    for (const [scheme, options] of [
      ['light', OPTIONS],
      ['dark', { ...OPTIONS, runOnly: ['color-contrast', 'link-in-text-block'] }],
    ]) {
      await visitor.prefer(scheme);
      await visitor.settle();
      const found = await visitor.page.evaluate(async (options) => {
        const { violations } = await window.axe.run(options);
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
        );
      }, options);
      violations.push(...found.map((violation) => `${state}, ${scheme}: ${violation}`));
    }
  }
  return { audit, violations };
}

async function set(visitor, selector, properties) {
  await visitor.page.$eval(selector, (element, properties) => void Object.assign(element, properties), properties);
  await visitor.settle();
}

async function click(visitor, selector) {
  await visitor.page.$eval(selector, (element) => element.click());
  await visitor.settle();
}

/** For each demo, the states that no navigation mode or side sheet brings up. */
const STATES = {
  async mail(visitor, audit) {
    await click(visitor, 'li:nth-child(2) .row');
    await click(visitor, '#reply');
    await audit('replying');
    await click(visitor, '#thread md-icon-button');
    await audit('archived');
    await click(visitor, 'md-fab');
    await audit('composing');
  },
  async admin(visitor, audit) {
    await click(visitor, 'nav-group');
    await audit('a group open');
    await click(visitor, '[href="#store"]');
    await audit('a form');
    await click(visitor, '[href="#orders"]');
    await click(visitor, 'tbody button');
    await audit('a record');
    await click(visitor, '#delete');
    await click(visitor, 'top-app-bar >>> [part~=more-button]');
    await audit('the table, the snackbar and the actions');
    await click(visitor, 'md-fab');
    await audit('a dialog');
  },
  async map(visitor, audit) {
    for (const detent of [0.5, 1]) {
      await set(visitor, 'side-sheet', { detent });
      await audit(`at ${detent}`);
    }
    await set(visitor, 'side-sheet', { open: false });
    await audit('closed');
  },
  async 'supporting-pane'(visitor, audit) {
    for (const fallback of ['hide', 'sheet']) {
      await click(visitor, `[value=${fallback}]`);
      await click(visitor, 'md-filled-tonal-button');
      await audit(fallback);
    }
  },
  async 'two-pane'(visitor, audit) {
    for (const route of ['packing', 'ferry']) {
      await visitor.page.$eval('two-pane-layout', (layout, to) => layout.navigateTo(to), route);
      await visitor.settle();
      await audit(route);
    }
  },
  async playground(visitor, audit) {
    await click(visitor, '[commandfor=source]');
    await visitor.page.waitForSelector('pre');
    await audit('source');
  },
};

describe('axe finds no violation', () => {
  for (const [name, path] of Object.entries(PAGES)) {
    it(`in ${name}, in any navigation mode, with its sheet open or closed`, async (t) => {
      const visitor = await visit(t, path);
      const { audit, violations } = await auditor(visitor);
      const sheet = '[slot=secondary-navigation]';
      const [hasNavigation, hasSheet] = await Promise.all(
        ['adaptive-navigation', sheet].map((selector) => visitor.page.$(selector)),
      );

      for (const mode of hasNavigation ? Object.keys(WIDTHS) : ['bar', 'drawer']) {
        await visitor.resize(WIDTHS[mode]);
        await set(visitor, 'adaptive-scaffold', { navigation: mode });
        await audit(mode);
        if (hasSheet) {
          await set(visitor, sheet, { open: true });
          await audit(`${mode} with the sheet`);
          await set(visitor, sheet, { open: false });
        }
        if (mode === 'modal') {
          await set(visitor, 'adaptive-scaffold', { drawerOpen: true });
          await audit('the modal drawer');
        }
      }
      assert.ok(!violations.length, violations.join('\n'));
    });
  }

  for (const [name, walk] of Object.entries(STATES)) {
    for (const width of name === 'supporting-pane' ? [400] : [400, 1300]) {
      it(`while ${name} is used at ${width} px`, async (t) => {
        const visitor = await visit(t, PAGES[name], { width });
        const { audit, violations } = await auditor(visitor);
        await walk(visitor, audit);
        assert.ok(!violations.length, violations.join('\n'));
      });
    }
  }
});
