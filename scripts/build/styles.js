import { build } from 'esbuild';
import { Features, transform } from 'lightningcss';

/** Runs a module of styles, and returns the minified CSS of each export that is a stylesheet. */
export async function evaluateStyles(file) {
  const options = { entryPoints: [file], bundle: true, write: false, format: 'esm', platform: 'node' };
  const [bundle] = (await build(options)).outputFiles;
  const module = await import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString('base64')}`);

  const sheets = Object.entries(module).filter(([, styles]) => styles.cssText?.includes('{'));
  return Object.fromEntries(sheets.map(([name, { cssText }]) => [name, minify(cssText, file)]));
}

function minify(css, filename) {
  const exclude = Features.Nesting | Features.LightDark;
  return transform({ filename, code: Buffer.from(css), minify: true, exclude }).code.toString();
}
