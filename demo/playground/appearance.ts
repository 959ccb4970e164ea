import { html, render } from 'lit';
import { find } from '../base/find.js';
import { DEFAULT_SEED, themeFrom } from '../base/theme.js';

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

/** Gives a page the colours that the form says. */
function colour({ documentElement: { style } }: Document): void {
  style.colorScheme = find('md-switch', '[name=dark]').selected ? 'dark' : 'light';
  for (const [property, value] of themeFrom(seed.value)) style.setProperty(property, value);
}

/** Gives a demo the whole appearance. It takes only what any page could set, so the demos know nothing of it. */
export function dress(demo: Document): void {
  colour(demo);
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

  form.addEventListener('input', () => {
    const page = demo();
    showSwatches();
    colour(document);
    if (page?.documentElement) dress(page);
  });
  find('side-sheet', '#appearance').addEventListener('open-change', ({ detail }) => {
    find('md-icon-button', '#show-appearance').ariaExpanded = String(detail.open);
  });
}
