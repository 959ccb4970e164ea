// The entry `adaptive-scaffold/first-paint.js`. It is for servers and builds, so no page has to load it.
export { firstPaintStyles } from './styles/first-paint/stylesheet.js';
export type { ScaffoldSettings } from './core/scaffold-settings.js';
