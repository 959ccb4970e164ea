import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { elementsOf } from '../manifest/declarations.js';

const options = { outdir: 'dist/editors', typesSrc: 'parsedType' };

/** A copy in which only the first element lists a CSS property, since an editor would offer it once for each. */
function withoutRepeats(manifest) {
  const copy = structuredClone(manifest);
  const seen = new Set();
  for (const element of elementsOf(copy)) {
    element.cssProperties = element.cssProperties.filter(({ name }) => !seen.has(name) && seen.add(name));
  }
  return copy;
}

/** Writes what VS Code and the JetBrains editors need to complete tags, attributes and CSS. */
export function writeEditorData(manifest) {
  // The generators log even when told not to, and standard output is for the result of `npm pack`.
  const { log } = console;
  console.log = () => {};
  try {
    generateVsCodeCustomElementData(structuredClone(manifest), {
      ...options,
      htmlFileName: 'html-custom-data.json',
      cssFileName: null,
    });
    generateVsCodeCustomElementData(withoutRepeats(manifest), {
      ...options,
      htmlFileName: null,
      cssFileName: 'css-custom-data.json',
    });
    generateJetBrainsWebTypes(structuredClone(manifest), { ...options, packageJson: false });
  } finally {
    console.log = log;
  }
}
