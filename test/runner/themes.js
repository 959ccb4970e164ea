import { themeStyles } from '../../scripts/build/themes.js';

/** Serves each theme from its source, at `/themes/<name>.css`. */
export const themesPlugin = {
  name: 'themes',
  serve({ path }) {
    const name = /^\/themes\/(\w+)\.css$/.exec(path)?.[1];
    return name && themeStyles(name);
  },
};
