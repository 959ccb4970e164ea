import { declarationsOf } from './declarations.js';

const LISTS = {
  attributes: 'attribute',
  slots: 'slot',
  events: 'event',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'css-property',
};

function namesIn(declaration) {
  const owner = declaration.tagName ? `<${declaration.tagName}>` : declaration.name;
  return [
    `export ${declaration.name}`,
    ...(declaration.tagName ? [`${owner} element`] : []),
    ...(declaration.members ?? []).map(
      ({ kind, name }) => `${owner} ${kind === 'method' ? 'method' : 'property'} ${name}`,
    ),
    ...Object.entries(LISTS).flatMap(([list, kind]) =>
      (declaration[list] ?? []).map(({ name }) => `${owner} ${kind} ${name || '(default)'}`),
    ),
  ];
}

/** A line for each name that a user's code can depend on. */
export const publicNames = ({ manifest, types, entries }) => [
  ...declarationsOf(manifest).flatMap(namesIn),
  ...types.map((name) => `type ${name}`),
  ...entries.map((name) => `entry ${name}`),
];

/**
 * Adds names to the text of a record. Nothing leaves a record, so a removal shows however often it is written.
 *
 * @returns `{ record, missing }`: the new text, and the recorded names that are gone.
 */
export function extendRecord(record, names) {
  const recorded = record.split(/\r?\n/).filter(Boolean);
  return {
    record: `${[...new Set([...recorded, ...names])].sort().join('\n')}\n`,
    missing: recorded.filter((name) => !names.includes(name)),
  };
}
