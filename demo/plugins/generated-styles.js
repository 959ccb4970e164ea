import { evaluateStyles } from '../../scripts/build/styles.js';
import { themeFiles, themeStyles } from '../../scripts/build/themes.js';

const THEME = /^adaptive-scaffold\/themes\/(\w+)\.css/;

/**
 * Serves the kit's themes from their source, and stylesheets that are the result of a module. `modules` maps each
 * address to the module's file.
 */
export function generatedStyles(modules) {
  const moduleFor = (id) => modules[id.split('?')[0]];
  const themeFor = (id) => THEME.exec(id)?.[1];
  return {
    name: 'generated-styles',
    enforce: 'pre',
    resolveId: (id) => (moduleFor(id) || themeFor(id) ? id : null),
    async load(id) {
      const theme = themeFor(id);
      if (theme) {
        for (const file of themeFiles()) this.addWatchFile(file);
        return themeStyles(theme);
      }
      const file = moduleFor(id);
      if (!file) return null;
      this.addWatchFile(file);
      return Object.values(await evaluateStyles(file)).join('');
    },
  };
}
