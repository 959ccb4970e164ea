import type { MdOutlinedSelect } from '@material/web/select/outlined-select.js';
import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { find } from '../base/find.js';
import type { Demo } from './demos.js';

const ROOT = '../';
const FILES = import.meta.glob<string>(
  ['../{mail,admin,map,supporting-pane,feed,two-pane,facts}/*', '../base/*.{css,ts}', '../plain.html'],
  {
    query: '?raw',
    import: 'default',
  },
);

const status = find('span', '#copied');
let latest: Promise<string> | undefined;

/** The page first, then the rest of its folder, then what the demos share. */
function filesOf({ page }: Demo): string[] {
  const [folder, file] = page.split('/');
  const names = Object.keys(FILES).map((path) => path.slice(ROOT.length));
  const within = (parent: string): string[] => names.filter((name) => name !== page && name.startsWith(`${parent}/`));
  return file ? [page, ...within(folder), ...within('base')] : [page];
}

async function show(demo: Demo, file: string): Promise<void> {
  const request = (latest = FILES[ROOT + file]());
  const text = await request.catch(() => `${file} could not be loaded.`);
  if (request !== latest) return;
  const options = filesOf(demo).map(
    (name) =>
      html`<md-select-option value=${name} ?selected=${name === demo.page}><span slot="headline">${name}</span></md-select-option>`,
  );
  const choose = (event: Event): Promise<void> => show(demo, (event.target as MdOutlinedSelect).value);
  status.textContent = '';
  render(
    html`${keyed(demo, html`<md-outlined-select label="File" @change=${choose}>${options}</md-outlined-select>`)}
    ${keyed(file, html`<pre role="region" aria-label=${file} tabindex="0" dir="ltr"><code>${text}</code></pre>`)}`,
    find('div', '#files'),
  );
}

async function copy(): Promise<void> {
  const code = find('code');
  try {
    await navigator.clipboard.writeText(code.textContent);
    status.textContent = 'Copied';
  } catch {
    // There is no clipboard on a page without HTTPS, or where the user has refused it.
    getSelection()?.selectAllChildren(code);
    status.textContent = 'Selected, ready for you to copy';
  }
}

/** Fills the source sheet whenever it opens, so that no source is loaded before it is wanted. */
export function offerSource(current: () => Demo): void {
  const sheet = find('side-sheet', '#source');
  let shown: Demo | undefined;
  sheet.addEventListener('open-change', () => {
    if (sheet.open && shown !== current()) void show((shown = current()), shown.page);
  });
  find('md-filled-button', '#copy').addEventListener('click', copy);
}
