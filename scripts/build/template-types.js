// The published generators do not fit. Those for Vue and Svelte wrap an event's type in a second CustomEvent and import
// `Event` from the package, and the one for JSX replaces React's own attributes, so that a ref object is an error.
import { mkdirSync, writeFileSync } from 'node:fs';
import { elementsOf } from '../manifest/declarations.js';

const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/** Vue knows no `slot` attribute, and Svelte none on an `<svg>`, yet the kit's children need one. */
const SLOT = '{ slot?: string | null | undefined }';

/** For each framework: what it imports, what it calls a listener, and where and how it looks a tag up. */
const FRAMEWORKS = {
  react: {
    imports: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';`,
    listeners: (event) => [`on${event}`],
    tag: `Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof Props> & Props`,
    register: `declare module 'react' {\n  namespace JSX {\n    interface IntrinsicElements extends Tags {}\n  }\n}`,
  },
  svelte: {
    imports: `import type { HTMLAttributes } from 'svelte/elements';`,
    listeners: (event) => [`on${event}`, `on:${event}`],
    tag: `Omit<HTMLAttributes<Host>, keyof Props> & Props`,
    register: `declare module 'svelte/elements' {\n  interface SvelteHTMLElements extends Tags {}\n  interface SVGAttributes<T> ${SLOT}\n}`,
  },
  vue: {
    imports: `import type { HTMLAttributes, PublicProps } from 'vue';`,
    listeners: (event) => [`on${pascalCase(event)}`],
    tag: `new () => Host & { $props: Omit<HTMLAttributes, keyof Props> & PublicProps & Props }`,
    register: `declare module 'vue' {\n  interface GlobalComponents extends Tags {}\n  interface HTMLAttributes ${SLOT}\n  interface SVGAttributes ${SLOT}\n}`,
  },
};

const member = (name, type, description = '') => `  /** ${description.replace(/\s+/g, ' ')} */\n  '${name}'${type};\n`;

function propsOf({ name: host, attributes, events }, listeners) {
  const inputs = attributes.flatMap(({ name, fieldName, type, description }) => {
    // A number may be written with its unit, as in `37.5rem` or `1/3`.
    const accepted = `Kit.${host}['${fieldName}']${type?.text === 'number' ? ' | string' : ''} | null | undefined`;
    return [...new Set([name, fieldName])].map((each) => member(each, `?: ${accepted}`, description));
  });
  const handlers = events.flatMap(({ name, type, description }) => {
    const event = `${type.text.replace('<', '<Kit.')} & { currentTarget: Kit.${host} }`;
    return listeners(name).map((each) => member(each, `?: ((event: ${event}) => unknown) | undefined`, description));
  });
  return `interface ${host}Props {\n${[...inputs, ...handlers].join('')}}`;
}

/** Writes the types that let each framework check the kit's tags in its templates. */
export function writeTemplateTypes(manifest) {
  const elements = elementsOf(manifest);
  const tags = elements.map(({ tagName, name, description }) =>
    member(tagName, `: Tag<Kit.${name}, ${name}Props>`, description),
  );
  mkdirSync('dist/templates', { recursive: true });
  for (const [framework, { imports, listeners, tag, register }] of Object.entries(FRAMEWORKS)) {
    const blocks = [
      `${imports}\nimport type * as Kit from '../types/index.js';`,
      ...elements.map((element) => propsOf(element, listeners)),
      `type Tag<Host, Props> = ${tag};`,
      `export interface Tags {\n${tags.join('')}}`,
      register,
    ];
    writeFileSync(`dist/templates/${framework}.d.ts`, `${blocks.join('\n\n')}\n`);
    // So that a plain `import` of the types also runs.
    writeFileSync(`dist/templates/${framework}.js`, 'export {};\n');
  }
}
