import baseline from 'adaptive-scaffold/themes/baseline.css?inline';
import cupertino from 'adaptive-scaffold/themes/cupertino.css?inline';
import expressive from 'adaptive-scaffold/themes/expressive.css?inline';
import fluent from 'adaptive-scaffold/themes/fluent.css?inline';
import platform from 'adaptive-scaffold/themes/platform.css?inline';

const THEMES: Record<string, string> = { baseline, expressive, cupertino, fluent, platform };

/** Gives a page one of the kit's themes, as a link to it would. Returns the design that the page then has. */
export function applyLook(page: Document, name: string): string {
  const style = page.getElementById('look') ?? page.head.appendChild(page.createElement('style'));
  style.id = 'look';
  if (style.textContent !== THEMES[name]) style.textContent = THEMES[name];
  return getComputedStyle(page.documentElement).getPropertyValue('--theme-design');
}
