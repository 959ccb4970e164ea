import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

/** The package is drawn for 48 px. At 24 px, its weight 600 has the 2 px strokes that Material asks for. */
function drawing(name) {
  const file = readFileSync(resolve(`@material-symbols/svg-600/outlined/${name}.svg`), 'utf8');
  return file.replace(/<svg[^>]*>/, '<svg viewBox="0 -960 960 960">');
}

const inline = (source) =>
  source.replace(
    /(<md-icon(?: [^>]*)?>)(\w+)(?=<\/md-icon>)/g,
    (_, tag, name) => tag + drawing(/\bfilled\b/.test(tag) ? `${name}-fill` : name),
  );

/** Puts the Material Symbol in place of its name in `<md-icon>name</md-icon>`, so that no icon font is loaded. */
export const inlineIcons = () => ({
  name: 'inline-icons',
  enforce: 'pre',
  transformIndexHtml: { order: 'pre', handler: inline },
  transform: (code, id) =>
    id.endsWith('.ts') && code.includes('</md-icon>') ? { code: inline(code), map: null } : null,
});
