// The build runs this module and serves its result as /theme.css, so no demo ships the colour library.
import { DEFAULT_SEED, themeFrom } from './theme.js';

const typefaces = ['brand', 'plain'].map((name) => [`--md-ref-typeface-${name}`, 'Roboto, system-ui, sans-serif']);
const declarations = [...themeFrom(DEFAULT_SEED), ...typefaces].map((declaration) => declaration.join(':'));

/** In a layer, so that one of the kit's themes takes over when it is linked after this. */
export const theme = { cssText: `@layer demo{:root{${declarations.join(';')}}}` };
