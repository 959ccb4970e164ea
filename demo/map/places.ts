import { html, type TemplateResult } from 'lit';

export interface Place {
  name: string;
  about: string;
  icon: TemplateResult;
  /** On the drawing. */
  x: number;
  y: number;
}

const FOOD = html`<md-icon>restaurant</md-icon>`;
const COFFEE = html`<md-icon>local_cafe</md-icon>`;
const MUSEUM = html`<md-icon>museum</md-icon>`;
const PARK = html`<md-icon>park</md-icon>`;
const BOAT = html`<md-icon>sailing</md-icon>`;
const SHOP = html`<md-icon>storefront</md-icon>`;

export const PLACES: Place[] = [
  { name: 'Market Hall', about: 'Fish, bread and flowers until two', icon: SHOP, x: 1000, y: 800 },
  { name: 'The Net Loft', about: 'Coffee above the old rope works', icon: COFFEE, x: 880, y: 660 },
  { name: 'Museum of Tides', about: 'Free on Sundays', icon: MUSEUM, x: 1120, y: 640 },
  { name: 'Ferry Steps', about: 'A boat to the islands every hour', icon: BOAT, x: 1130, y: 990 },
  { name: 'Alder Park', about: 'A pond, a bandstand and old trees', icon: PARK, x: 660, y: 520 },
  { name: 'Marta’s Kitchen', about: 'Soup of the day, and little else', icon: FOOD, x: 880, y: 930 },
  { name: 'Chart and Compass', about: 'Maps, new and second-hand', icon: SHOP, x: 1290, y: 480 },
  { name: 'Bridge Café', about: 'Tables by the river', icon: COFFEE, x: 1010, y: 420 },
  { name: 'Signal Hill', about: 'The best view of the harbour', icon: PARK, x: 1540, y: 620 },
  { name: 'The Smokehouse', about: 'Open late on Fridays', icon: FOOD, x: 1400, y: 860 },
  { name: 'Boatyard', about: 'Dinghies by the hour', icon: BOAT, x: 620, y: 1070 },
  { name: 'Print Room', about: 'A working press from 1890', icon: MUSEUM, x: 480, y: 800 },
];
