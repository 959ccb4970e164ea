/** Each icon is a path on a 24 px grid. */
export const FOLDERS = [
  { id: 'inbox', name: 'Inbox', icon: 'M4 4h16v16H4zM4 14h5l1 2h4l1-2h5' },
  { id: 'archive', name: 'Archive', icon: 'M3 4h18v4H3zM5 8v12h14V8M10 12h4' },
  { id: 'sent', name: 'Sent', icon: 'M4 5l17 7-17 7 2-7zM6 12h6' },
];

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** Enough mail, and long enough, for both panes to scroll. */
const REPORTS = upTo(30).map((week) => ({
  id: `week-${week}`,
  folder: 'inbox',
  person: 'Allotment Society',
  subject: `Rainfall, week ${week}`,
  text: upTo(60)
    .map((plot) => `Plot ${plot} had ${(plot * week) % 23} mm.`)
    .join('\n'),
}));

export const MESSAGES = [
  {
    id: '1',
    folder: 'inbox',
    person: 'Ines Duarte',
    subject: 'Ferry times',
    text: 'The early boat leaves at 7:40. Shall we meet at the pier?',
  },
  {
    id: '2',
    folder: 'inbox',
    person: 'Tomas Berg',
    subject: 'Seed order',
    text: 'I added the runner beans. Tell me by Friday if you want more.',
  },
  {
    id: '3',
    folder: 'inbox',
    person: 'Mei Tanaka',
    subject: 'Choir on Tuesday',
    text: 'We are in the small hall this week. Bring the blue folder.',
  },
  {
    id: '4',
    folder: 'sent',
    person: 'Ines Duarte',
    subject: 'The cabin',
    text: 'It is booked for three nights, with the stove and the boat.',
  },
  {
    id: '5',
    folder: 'archive',
    person: 'City Library',
    subject: 'Your loan',
    text: 'The atlas is renewed until the end of the month.',
  },
  ...REPORTS,
];
