import { fillIn } from './fill-in.js';

/** jsdom has no `CSS`. */
export function addCssFunctions(): void {
  globalThis.CSS ??= {} as typeof CSS;
  fillIn(CSS, { escape: escapeIdentifier, supports: () => false });
}

function escapeIdentifier(identifier: string): string {
  if (identifier === '-') return '\\-';
  return identifier.replaceAll(/(?<=^-?)\d|[^\w\-\u0080-\uffff]/g, (character) => {
    const isPunctuation = /[ -/:-~]/.test(character);
    return isPunctuation ? `\\${character}` : `\\${character.charCodeAt(0).toString(16)} `;
  });
}
