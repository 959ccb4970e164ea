export interface Demo {
  title: string;
  about: string;
  /** Relative to the playground, and to the demo folder. */
  page: string;
}

export const DEMOS = new Map<string, Demo>([
  [
    'mail',
    {
      title: 'Mail',
      page: 'mail/index.html',
      about: 'List-detail, with navigation that is a bar, a rail or a drawer.',
    },
  ],
  [
    'admin',
    {
      title: 'Admin',
      page: 'admin/index.html',
      about: 'Thirty destinations in groups, and bars that give way, with no layout code.',
    },
  ],
  ['map', { title: 'Map', page: 'map/index.html', about: 'A bottom sheet that rests at three heights.' }],
  [
    'supporting-pane',
    {
      title: 'Supporting pane',
      page: 'supporting-pane/index.html',
      about: 'A supporting pane that reflows, hides or becomes a sheet.',
    },
  ],
  [
    'feed',
    { title: 'Feed', page: 'feed/index.html', about: 'A feed with as many columns as fit, and cards that span them.' },
  ],
  [
    'two-pane',
    { title: 'Two panes', page: 'two-pane/index.html', about: 'Routes over one back stack, in one pane or two.' },
  ],
  [
    'facts',
    {
      title: 'Screen facts',
      page: 'facts/index.html',
      about: 'All that the kit knows about a box, and slots that answer to it.',
    },
  ],
  ['plain', { title: 'Plain HTML', page: 'plain.html', about: 'One file and one script tag, with no build step.' }],
]);
