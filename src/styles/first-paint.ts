/** The build writes this to `adaptive-scaffold.css`. */
import { unsafeCSS } from 'lit';
import { firstPaintStyles } from './first-paint/stylesheet.js';

export const firstPaint = unsafeCSS(firstPaintStyles());
