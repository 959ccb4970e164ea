import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { deepAll, isVisible, part } from '../../harness/page.js';
import { ICON } from '../../harness/sample-page.js';

export const destination = (id, attributes = '') =>
  `<nav-destination id="${id}" value="${id}" ${attributes}>${ICON}${id}</nav-destination>`;

export const group = (id, items, attributes = '') =>
  `<nav-group id="${id}" label="${id}" ${attributes}>${ICON}${items}</nav-group>`;

export const numbered = (count, prefix = 'd') =>
  Array.from({ length: count }, (_, i) => destination(`${prefix}${i + 1}`)).join('');

/** Three items, of which one is a group with another in it. */
export const SHOP = [
  destination('home'),
  group('sales', destination('orders') + destination('refunds') + group('tax', destination('vat'))),
  destination('help'),
].join('');

export const targetOf = (item) => part(item, 'target');

/** The ids of the destinations and groups that a user can see. */
export const shownIn = (box) =>
  [...box.querySelectorAll('nav-destination, nav-group')]
    .filter((item) => isVisible(targetOf(item)))
    .map(({ id }) => id);

/** The ids of the elements on which a user can see an indicator. */
export const indicatedIn = (box) =>
  deepAll(box, '[part~=indicator]')
    .filter((pill) => isVisible(pill) && getComputedStyle(pill).backgroundColor !== 'rgba(0, 0, 0, 0)')
    .map((pill) => pill.getRootNode().host.id);

export async function expectNoViolations(box) {
  const { violations } = await axe.run(box, { resultTypes: ['violations'] });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`)).to.eql([]);
}
