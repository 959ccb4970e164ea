import { mount } from '../harness/page.js';
import { ICON } from '../harness/sample-page.js';

/** The two ways to write a destination that is a link. */
export const KINDS = {
  'with href': (id, href, attributes = '') =>
    `<nav-destination id="${id}" href="${href}" ${attributes}>${ICON}${id}</nav-destination>`,
  'with a child link': (id, href, attributes = '') =>
    `<nav-destination id="${id}">${ICON}<a href="${href}" ${attributes}>${id}</a></nav-destination>`,
};

export const addBase = (attributes) => document.head.insertAdjacentHTML('beforeend', `<base ${attributes}>`);

/** Mounts a drawer. `selected` gives the ids of the destinations that are. */
export async function drawer(items) {
  const page = await mount(`<adaptive-navigation mode="drawer">${items}</adaptive-navigation>`);
  const selected = () => page.$$('nav-destination:state(selected)').map(({ id }) => id);
  return { ...page, selected };
}
