import '@material/web/button/outlined-button.js';
import '@material/web/fab/fab.js';
import '@material/web/icon/icon.js';
import 'adaptive-scaffold';
import { html, nothing, render, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { find } from '../base/find.js';
import { PLACES, type Place } from './places.js';
import { town } from './town.js';

const map = find('div', '#map');
const sheet = find('side-sheet');
const fab = find('md-fab');

let chosen: Place | undefined;

const current = (place: Place): string | typeof nothing => (place === chosen ? 'true' : nothing);

/** Each place is in the list too, so the pins stay out of the Tab order. */
const pin = (place: Place): TemplateResult =>
  html`<button
    class="pin"
    tabindex="-1"
    aria-label=${place.name}
    aria-current=${current(place)}
    style=${styleMap({ left: `${place.x}px`, top: `${place.y}px` })}
    @click=${() => choose(place, 0.5)}
  >
    ${place.icon}
  </button>`;

const row = (place: Place): TemplateResult =>
  html`<li>
    <button aria-current=${current(place)} @click=${() => choose(place, 0.25)}>
      ${place.icon}
      <span class="text">${place.name}</span>
      <span class="quiet text">${place.about}</span>
    </button>
  </li>`;

function update(): void {
  render([town, PLACES.map(pin)], map);
  render(PLACES.map(row), find('ul'));
}

/** Puts a place in the upper part of the map, which the sheet leaves clear. */
function panTo({ x, y }: Place, behavior: ScrollBehavior): void {
  map.scrollTo({ left: x - map.clientWidth / 2, top: y - innerHeight / 3, behavior });
}

async function choose(place: Place, detent: number): Promise<void> {
  chosen = place;
  sheet.detent = detent;
  sheet.show();
  update();
  await sheet.updateComplete;
  find('button', ':not(.pin)[aria-current]').scrollIntoView({ block: 'nearest' });
  panTo(place, 'auto');
}

// A finger, a wheel and the arrow keys scroll the map by themselves. A mouse drags it.
map.addEventListener('pointermove', ({ pointerType, buttons, movementX, movementY }) => {
  if (pointerType === 'mouse' && buttons === 1) {
    map.scrollBy({ left: -movementX, top: -movementY, behavior: 'instant' });
  }
});

sheet.addEventListener('open-change', ({ detail }) => {
  fab.hidden = detail.open;
});
// The sheet and the FAB take each other's place, and each other's focus.
sheet.addEventListener('closed', () => fab.focus());
fab.addEventListener('click', async () => {
  sheet.show();
  await sheet.updateComplete;
  sheet.scroller.focus();
});
find('md-outlined-button').addEventListener('click', () => {
  const others = PLACES.filter((place) => place !== chosen);
  void choose(others[Math.floor(Math.random() * others.length)], 0.5);
});

update();
requestAnimationFrame(() => panTo(PLACES[0], 'instant'));
