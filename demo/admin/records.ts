/** Made-up records, the same on each visit. */
export const STATUSES = ['Open', 'Approved', 'Done', 'On hold'] as const;
export type Status = (typeof STATUSES)[number];

export interface ShopRecord {
  id: string;
  name: string;
  status: Status;
  date: Date;
  city: string;
  channel: string;
  owner: string;
  items: number;
  total: number;
  note: string;
}

const COUNT = 60;
const TODAY = Date.UTC(2026, 4, 28);
const DAY = 86_400_000;

const PEOPLE = [
  'Amara Okafor',
  'Jonas Lindqvist',
  'Mei Tanaka',
  'Rafael Duarte',
  'Noor Haddad',
  'Elin Berg',
  'Tomás Vega',
  'Priya Nair',
  'Oskar Nowak',
  'Chloé Marchand',
  'Kwame Mensah',
];
const GOODS = [
  'Canvas tote',
  'Enamel mug',
  'Wool blanket',
  'Brass lantern',
  'Tide clock',
  'Deck chair',
  'Rope doormat',
];
const CITIES = ['Bergen', 'Porto', 'Gdańsk', 'Marseille', 'Galway', 'Trieste', 'Rotterdam'];
const CHANNELS = ['Web shop', 'Market stall', 'Wholesale', 'Phone'];
const OWNERS = ['Ingrid', 'Sam', 'Lucía', 'Farid'];
const NOTES = ['', 'Wrap as a gift', 'Leave with the harbour office', '', 'Call before Friday', 'Second reminder sent'];

const bySection = new Map<string, ShopRecord[]>();

/** A linear congruential generator that starts from a word. */
function numbersFrom(word: string): (below: number) => number {
  let state = [...word].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2 ** 31, 7);
  return (below) => {
    state = (state * 48_271) % (2 ** 31 - 1);
    return state % below;
  };
}

const idOf = (section: string, number: number): string => `${section.slice(0, 3).toUpperCase()}-${number}`;

function invent(section: string, group: string): ShopRecord[] {
  const next = numbersFrom(section);
  const oneOf = <T>(choices: readonly T[]): T => choices[next(choices.length)];
  return Array.from({ length: COUNT }, (_, index) => ({
    id: idOf(section, 1000 + COUNT - index),
    name: oneOf(['Catalogue', 'Stock'].includes(group) ? GOODS : PEOPLE),
    status: oneOf(STATUSES),
    date: new Date(TODAY - Math.floor(index / 3) * DAY),
    city: oneOf(CITIES),
    channel: oneOf(CHANNELS),
    owner: oneOf(OWNERS),
    items: 1 + next(12),
    total: (900 + next(48_000)) / 100,
    note: oneOf(NOTES),
  }));
}

export function recordsOf(section: string, group: string): ShopRecord[] {
  const records = bySection.get(section) ?? invent(section, group);
  bySection.set(section, records);
  return records;
}

let lastNumber = 1000 + COUNT;

export function newRecord(section: string, given: Pick<ShopRecord, 'name' | 'city' | 'total'>): ShopRecord {
  lastNumber++;
  const id = idOf(section, lastNumber);
  return { id, status: 'Open', date: new Date(TODAY), channel: 'Phone', owner: 'You', items: 1, note: '', ...given };
}

export function forgetChanges(): void {
  bySection.clear();
}
