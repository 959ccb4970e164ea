import '@material/web/icon/icon.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import '@material/web/slider/slider.js';
import { observeScreen, type Fact } from 'adaptive-scaffold';
import { html, nothing, render } from 'lit';
import { find } from '../base/find.js';
import '../base/resizable-frame.js';

const provider = find('adaptive-provider');
const frame = find('resizable-frame');
const platform = find('md-outlined-select');
const width = find('md-slider');

function showFacts(): void {
  const { breakpoints, classOf, fold, width, height, ...words } = provider.screen;
  const facts = {
    width: `${Math.round(width)} px`,
    height: `${Math.round(height)} px`,
    ...words,
    fold: fold ? `${fold.width} × ${fold.height} at ${fold.x}, ${fold.y}` : 'none',
  };
  render(
    Object.entries(facts).map(([name, value]) => html`<div><dt>${name}</dt><dd data-fact=${name}>${value}</dd></div>`),
    find('dl', '#facts'),
  );

  const steps = (scale: string): unknown =>
    Object.entries(breakpoints[scale]).map(
      ([name, start]) =>
        html`<span class="text" aria-current=${name === classOf(scale) ? 'true' : nothing}>${name} <small>${start}</small></span>`,
    );
  render(
    Object.keys(breakpoints).map((scale) => html`<div><dt>${scale}</dt><dd>${steps(scale)}</dd></div>`),
    find('dl', '#scales'),
  );
}

observeScreen(provider, showFacts);
// The kit is silent between thresholds, and this page shows every pixel.
new ResizeObserver(showFacts).observe(provider);

platform.addEventListener('change', () => (provider.platform = (platform.value as Fact<'platform'>) || undefined));
width.addEventListener('input', () => (frame.wanted = { ...frame.wanted, width: width.value }));
frame.addEventListener('size-change', () => (width.value = frame.size.width));
