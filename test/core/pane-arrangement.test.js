import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { arrange } from '../../src/core/pane-arrangement.ts';

const PANES = ['main', 'side', 'extra'];
const places = (history, room) =>
  Object.fromEntries(
    arrange(
      history.map((pane) => ({ pane })),
      { panes: PANES, ...room },
    ),
  );

describe('the arrangement of panes', () => {
  const column = 'column';
  const under = { reflow: { pane: 'side', under: 'main' } };

  for (const [name, history, room, expected] of [
    ['gives one column to the most important pane', [], { columns: 1 }, { main: column }],
    ['gives two columns to the two most important', [], { columns: 2 }, { main: column, side: column }],
    ['gives one column to the pane visited last', ['extra', 'side'], { columns: 1 }, { side: column }],
    ['fills a spare column by importance', ['extra'], { columns: 2 }, { main: column, extra: column }],
    [
      'prefers a visited pane to an important one',
      ['main', 'extra', 'side'],
      { columns: 2 },
      { side: column, extra: column },
    ],
    ['counts a pane visited twice once', ['side', 'extra', 'extra'], { columns: 2 }, { side: column, extra: column }],
    [
      'shows all three in three columns',
      ['extra'],
      { columns: 3, ...under },
      { main: column, side: column, extra: column },
    ],
    [
      'gives no column to a pane that may not show',
      ['extra'],
      { columns: 3, panes: ['main', 'side'] },
      { main: column, side: column },
    ],
    ['reflows a pane under the main one', ['main'], { columns: 1, ...under }, { main: column, side: 'reflow' }],
    [
      'keeps the main pane above a reflowed pane in front',
      ['side'],
      { columns: 1, ...under },
      { main: column, side: 'reflow' },
    ],
    ['hides a reflowed pane with the pane above it', ['main', 'extra'], { columns: 1, ...under }, { extra: column }],
    [
      'does not reflow a pane that has a column',
      ['main', 'extra', 'side'],
      { columns: 2, ...under },
      { side: column, extra: column },
    ],
    [
      'shows a sheet over the pane before it',
      ['side', 'extra'],
      { columns: 1, sheet: 'extra' },
      { side: column, extra: 'sheet' },
    ],
    ['hides a sheet that is not in front', ['extra', 'side'], { columns: 1, sheet: 'extra' }, { side: column }],
    ['never gives a sheet a column', [], { columns: 2, sheet: 'main' }, { side: column, extra: column }],
  ]) {
    it(name, () => expect(places(history, room)).to.eql(expected));
  }

  it('always shows the active pane, and fills the columns without exceeding them', () => {
    const history = fc.array(fc.constantFrom(...PANES), { minLength: 1 });
    const fallback = fc.constantFrom(
      {},
      under,
      { reflow: { pane: 'extra', under: 'main' } },
      { sheet: 'side' },
      { sheet: 'extra' },
    );
    fc.assert(
      fc.property(history, fc.integer({ min: 1, max: 3 }), fallback, (visits, columns, rest) => {
        const shown = places(visits, { columns, ...rest });
        expect(shown).to.have.property(visits.at(-1));
        expect(Object.values(shown).filter((place) => place === column)).to.have.length(
          Math.min(columns, rest.sheet ? 2 : 3),
        );
      }),
      { seed: 4, numRuns: 1000 },
    );
  });
});
