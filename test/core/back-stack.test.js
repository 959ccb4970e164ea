import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { lengthAfterBack, lengthUpTo, push } from '../../src/core/back-stack.ts';
import { arrange } from '../../src/core/pane-arrangement.ts';

const PANES = ['detail', 'list', 'extra'];
const stackOf = (text) => text.split(' ').map((entry) => ({ pane: entry.split(':')[0], key: entry.split(':')[1] }));
const layoutIn = (columns) => (stack) => String([...arrange(stack, { columns, panes: PANES })].sort());

describe('the back stack', () => {
  it('adds an entry without changing the stack it was given', () => {
    const stack = Object.freeze(stackOf('list'));
    expect(push(stack, { pane: 'detail', key: '1' })).to.eql(stackOf('list detail:1'));
  });

  it('keeps its start and its newest 1,000 entries', () => {
    let stack = stackOf('list');
    for (let key = 1; key <= 1500; key++) stack = push(stack, { pane: 'detail', key });
    expect([stack.length, stack[0].pane, stack[1].key, stack.at(-1).key]).to.eql([1001, 'list', 501, 1500]);
  });

  it('returns to the latest visit of a pane', () => {
    const stack = stackOf('list detail:1 detail:2 list');
    expect(PANES.map((pane) => lengthUpTo(stack, pane))).to.eql([3, 4, 0]);
  });

  for (const [columns, history, until, after] of [
    [1, 'list', 'layout', ''],
    [1, 'list', 'latest', ''],
    [1, 'list detail:0', 'layout', 'list'],
    [1, 'list detail:0 detail:1', 'layout', 'list'],
    [2, 'list detail:0', 'layout', ''],
    [2, 'list detail:0 extra', 'layout', 'list detail:0'],
    [3, 'list detail:0 extra', 'layout', ''],
    [2, 'list detail:0 detail:1', 'pane', 'list'],
    [2, 'detail:0 detail:1', 'pane', ''],
    [2, 'list detail:0 detail:1', 'content', 'list detail:0'],
    [2, 'list detail:0 detail:1 detail:1', 'content', 'list detail:0'],
    [2, 'list:0 detail:0', 'content', ''],
    [1, 'list:0 detail:0', 'content', 'list:0'],
    [1, 'list detail:0', 'latest', 'list'],
    [2, 'list detail:0', 'latest', 'list'],
    [2, 'list detail:0 detail:0', 'latest', 'list detail:0'],
  ]) {
    it(`goes back by ${until} from "${history}" in ${columns} columns ${after ? `to "${after}"` : 'nowhere'}`, () => {
      expect(lengthAfterBack(stackOf(history), until, layoutIn(columns))).to.equal(after ? stackOf(after).length : 0);
    });
  }

  it('ends at the start however it goes back, at whatever widths', () => {
    const entries = fc.array(fc.record({ pane: fc.constantFrom(...PANES), key: fc.nat(2) }));
    const backs = fc.array(
      fc.tuple(fc.constantFrom('layout', 'pane', 'content', 'latest'), fc.integer({ min: 1, max: 3 })),
    );
    fc.assert(
      fc.property(entries, backs, (visits, ways) => {
        let stack = visits.reduce(push, stackOf('list'));
        const back = (until, columns) => {
          const keep = lengthAfterBack(stack, until, layoutIn(columns));
          expect(keep).to.be.below(stack.length);
          if (keep) stack = stack.slice(0, keep);
          return keep;
        };
        for (const way of ways) back(...way);
        while (back('layout', 1));
        expect(stack.at(-1).pane).to.equal('list');
        while (back('latest', 1));
        expect(stack).to.eql(stackOf('list'));
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
