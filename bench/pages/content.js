// What every shell holds, so that the pages differ only in the shell.
const FOLDERS = [
  ['Inbox', 'M3 5h18v14H3zm2 3v9h14V8l-7 5z'],
  ['Starred', 'm12 2 3 7 7 .6-5.3 4.8L18 22l-6-4-6 4 1.3-7.6L2 9.6 9 9z'],
  ['Outbox', 'm12 3 7 8h-5v6h-4v-6H5zM4 19h16v2H4z'],
  ['Archive', 'M3 4h18v4H3zm1 6h16v10H4zm5 2v2h6v-2z'],
];

export const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join('');

/** Joins what `item` writes for each `{ id, label, current, icon(slot) }`. */
export function destinations(item, count = FOLDERS.length) {
  return repeat(count, (index) => {
    const [name, shape] = FOLDERS[index % FOLDERS.length];
    const label = index < FOLDERS.length ? name : `Label ${index}`;
    const icon = (slot) =>
      `<svg ${slot ? `slot="${slot}"` : ''} viewBox="0 0 24 24" width="24" height="24" aria-hidden="true"><path d="${shape}"/></svg>`;
    return item({ id: label.toLowerCase().replace(' ', '-'), label, current: index === 0, icon });
  });
}

/** The destinations as plain links, for a page whose library has no component for the job. */
export const links = () =>
  destinations(
    ({ id, label, current, icon }) => `<a href="#${id}" ${current ? 'aria-current="page"' : ''}>${icon()}${label}</a>`,
  );

export const rows = (count = 200) =>
  repeat(count, (index) => `<div class="row">Order ${1001 + index} has left the warehouse</div>`);

export const message = '<article><h2>Your order</h2><p>It should reach you on Thursday.</p></article>';
