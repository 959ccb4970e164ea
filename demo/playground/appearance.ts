import { html, render } from 'lit';
import { find } from '../base/find.js';
import { DEFAULT_SEED, themeFrom } from '../base/theme.js';
import { applyLook } from './looks.js';

const SWATCHES = {
  Blue: DEFAULT_SEED,
  Violet: '#6750a4',
  Rose: '#c2406b',
  Amber: '#c77800',
  Green: '#3c8543',
  Teal: '#00838f',
};

const form = find('form', '.settings');
const seed = find('input', '[name=seed]');

/** All that a look with greys of its own takes from the seed. */
const ACCENT = ['--md-sys-color-primary', '--md-sys-color-on-primary'];

/** Gives a page the colours that the form says. */
function colour({ documentElement: root }: Document, isMaterial = true): void {
  root.style.colorScheme = find('md-switch', '[name=dark]').selected ? 'dark' : 'light';
  for (const [property, value] of themeFrom(seed.value)) {
    const applies = isMaterial || (seed.value !== DEFAULT_SEED && ACCENT.includes(property));
    root.style.setProperty(property, applies ? value : null);
  }
}

/** Gives a demo the whole appearance. It takes only what any page could set, so the demos know nothing of it. */
export function dress(demo: Document): void {
  const design = applyLook(demo, String(new FormData(form).get('look')));
  colour(demo, design === 'material');
  demo.dir = find('md-switch', '[name=rtl]').selected ? 'rtl' : 'ltr';
  demo.querySelector('adaptive-scaffold')?.setAttribute('density', String(new FormData(form).get('density')));
}

function showSwatches(): void {
  const choose = (value: string): void => {
    seed.value = value;
    seed.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const swatches = Object.entries(SWATCHES).map(
    ([name, value]) =>
      html`<button type="button" style="--swatch: ${value}" aria-label=${name} aria-pressed=${value === seed.value} @click=${() => choose(value)}>
        <md-icon>check</md-icon>
      </button>`,
  );
  render(swatches, find('div', '#swatches'));
}

/** Starts the form from the user's own colour scheme, and keeps the playground and its demo in step with it. */
export function offerAppearance(demo: () => Document | null | undefined): void {
  seed.value = DEFAULT_SEED;
  find('md-switch', '[name=dark]').selected = matchMedia('(prefers-color-scheme: dark)').matches;
  showSwatches();

  const onChoice = (): void => {
    const page = demo();
    showSwatches();
    colour(document);
    if (page?.documentElement) dress(page);
  };
  form.addEventListener('input', onChoice);
  // A radio button that is chosen with an arrow key fires only this.
  form.addEventListener('change', onChoice);
  find('side-sheet', '#appearance').addEventListener('open-change', ({ detail }) => {
    find('md-icon-button', '#show-appearance').ariaExpanded = String(detail.open);
  });
}
