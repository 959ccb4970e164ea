// The floor for a shell that answers to its own box: the plain page, with an observer in place of its media queries.
import { markup as plain } from '../css/markup.js';

export const markup = () => `<div class="box">${plain()}</div>`;
