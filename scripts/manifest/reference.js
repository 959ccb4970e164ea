import { ANY_SLOT } from './analyze.js';
import { declarationsOf, elementsOf } from './declarations.js';

const code = (text) => (text ? `\`${text}\`` : '');
const oneLine = (text = '') => text.replace(/\s+/g, ' ');
const row = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;
const table = (heads, rows) =>
  rows.length ? [row(heads), `|${'---|'.repeat(heads.length)}`, ...rows.map(row)].join('\n') : '';
const named = (head, items, label = code) =>
  table(
    [head, 'Meaning'],
    items.map(({ name, description }) => [label(name), description]),
  );

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map(
    (each) => `${each.name}${each.optional || each.default ? '?' : ''}${each.type ? `: ${each.type.text}` : ''}`,
  );
  return code(
    `${name}(${list.join(', ')})${result?.type && result.type.text !== 'void' ? `: ${result.type.text}` : ''}`,
  );
}

function attributeRow({ name, fieldName, type, parsedType, default: fallback, description }) {
  const keywords = parsedType
    ? `: ${parsedType.text
        .split(' | ')
        .map((word) => code(word.slice(1, -1)))
        .join(', ')}`
    : '';
  return [code(name), code(fieldName), code(type?.text) + keywords, code(fallback), description];
}

function section(element) {
  const { tagName, name, description, members } = element;
  const readOnly = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = members.filter(({ kind }) => kind === 'method');
  return [
    `## \`<${tagName}>\``,
    oneLine(description),
    `Class ${code(name)}, in ${code(`adaptive-scaffold/${tagName}.js`)}.`,
    table(['Attribute', 'Property', 'Type', 'Default', 'Meaning'], element.attributes.map(attributeRow)),
    table(
      ['Read-only property', 'Type', 'Meaning'],
      readOnly.map((field) => [code(field.name), code(field.type?.text), field.description]),
    ),
    table(
      ['Method', 'Meaning'],
      methods.map((method) => [signature(method), method.description]),
    ),
    table(
      ['Event', 'Type', 'Meaning'],
      element.events.map((event) => [code(event.name), code(event.type?.text), event.description]),
    ),
    named('Slot', element.slots, (slot) => (slot === ANY_SLOT ? '(any name)' : code(slot) || '(default)')),
    named('Part', element.cssParts),
    named('State', element.cssStates, (state) => code(`:state(${state})`)),
    named('CSS property', element.cssProperties),
  ];
}

/** The text of docs/reference.md. */
export function reference({ manifest, types }) {
  const elements = elementsOf(manifest);
  const others = declarationsOf(manifest).filter(({ tagName }) => !tagName);
  const blocks = [
    '# Reference',
    '`npm run manifest` generates this page and `custom-elements.json` from the comments in `src/`.',
    'An `Adaptive<T>` is one value, a list such as `"rail, compact=modal"`, or in the property the same as an object. `null` or `undefined` in a property restores its default. Events do not bubble.',
    [...elements.map(({ tagName }) => `- [\`<${tagName}>\`](#${tagName})`), '- [Other exports](#other-exports)'].join(
      '\n',
    ),
    ...elements.flatMap(section),
    '## Other exports',
    table(
      ['Export', 'Meaning'],
      others.map((each) => [each.kind === 'function' ? signature(each) : code(each.name), each.description]),
    ),
    `Types: ${types.map(code).join(', ')}.`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
