export interface Walk {
  name: string;
  kind: 'coast' | 'hills';
  text: string;
  km: number;
  hours: number;
  /** The hue of its picture. */
  hue: number;
  /** How many columns its card covers. */
  span?: number;
}

/** In an order that leaves no hole beside a wide card, from one column to six. */
export const WALKS: Walk[] = [
  {
    name: 'The Seven Coves',
    kind: 'coast',
    km: 18,
    hours: 6,
    hue: 225,
    span: 2,
    text: 'Seven descents, seven swims, and a ferry home. Start early, since the fourth cove is cut off at high tide.',
  },
  {
    name: 'Larch Ridge',
    kind: 'hills',
    km: 11,
    hours: 4,
    hue: 70,
    text: 'An hour of zigzags, then level walking through trees that turn gold in October.',
  },
  {
    name: 'Saltmarsh Boardwalk',
    kind: 'coast',
    km: 5,
    hours: 1.5,
    hue: 175,
    text: 'Flat and step-free all the way, with two hides for watching curlews.',
  },
  {
    name: 'Old Drovers’ Road',
    kind: 'hills',
    km: 22,
    hours: 7,
    hue: 135,
    text: 'A green lane over three passes. The inn at halfway still keeps a boot room.',
  },
  {
    name: 'Lighthouse Loop',
    kind: 'coast',
    km: 8,
    hours: 2.5,
    hue: 25,
    text: 'Best at dusk, when the lamp is lit and the seals haul out below it.',
  },
  {
    name: 'Heather Moor',
    kind: 'hills',
    km: 14,
    hours: 4.5,
    hue: 320,
    text: 'Purple to the horizon in August. Take a compass, because it all looks alike in mist.',
  },
  {
    name: 'Smugglers’ Steps',
    kind: 'coast',
    km: 6,
    hours: 2,
    hue: 200,
    text: 'Two hundred and twelve of them, cut into the cliff, with a tea room as the reward.',
  },
  {
    name: 'Red Scar',
    kind: 'hills',
    km: 9,
    hours: 3.5,
    hue: 40,
    text: 'A short scramble on warm sandstone, and the widest view in the county.',
  },
  {
    name: 'The Long Strand',
    kind: 'coast',
    km: 15,
    hours: 4,
    hue: 90,
    text: 'Firm sand from one station to the next. Walk it with the wind behind you.',
  },
  {
    name: 'Three Tarns by Moonlight',
    kind: 'hills',
    km: 12,
    hours: 5,
    hue: 275,
    span: 2,
    text: 'A pale quartz path that you can follow without a torch, and a hut with eight bunks at the top.',
  },
  {
    name: 'Beacon Hill',
    kind: 'hills',
    km: 4,
    hours: 1.5,
    hue: 155,
    text: 'A first summit for small legs, with a bench at every bend.',
  },
  {
    name: 'Puffin Head',
    kind: 'coast',
    km: 10,
    hours: 3,
    hue: 250,
    text: 'Noisy from April to July. Keep to the path, as the turf is full of burrows.',
  },
  {
    name: 'Winter Pass',
    kind: 'hills',
    km: 16,
    hours: 6,
    hue: 235,
    text: 'The old post road between two valleys, marked by cairns as tall as you are.',
  },
];
