import { expect } from '@open-wc/testing';
import { liftFingers } from '../harness/finger.js';
import { burstsFor, freshPage, Monkey, mountApp } from '../harness/monkey.js';
import { animations, deepAll, isVisible, painted, rect, settle, unmount } from '../harness/page.js';
import { ancestry, canPress, centre, change, expectBox, focusName, modalCount } from '../harness/user.js';

const RUNS = [
  ...[1, 2, 3, 4].map((seed) => ({ seed, habits: [] })),
  { seed: 5, habits: ['scrolling'] },
  { seed: 6, habits: ['scrolling'], scrolling: 'page' },
  { seed: 7, habits: ['dialogs'] },
  { seed: 8, habits: ['history'] },
  { seed: 9, habits: ['scrolling', 'dialogs', 'history'] },
  { seed: 10, habits: ['scrolling', 'dialogs', 'history'], scrolling: 'page' },
  { seed: 11, habits: ['drags'] },
  { seed: 12, habits: ['drags', 'history', 'sheets in history'] },
];

const MAY_DROP_FOCUS = ['move', 'removeOrReturn'];
const KEEP_THE_READING_POSITION = ['sheet', 'menu', 'dialog', 'choose', 'turn'];

/** Where everything is that shows, with every scroller at its top. */
function geometry({ $$ }) {
  const offsets = deepAll()
    .filter(({ scrollTop }) => scrollTop)
    .map((scroller) => [scroller, scroller.scrollTop]);
  for (const [scroller] of offsets) scroller.scrollTop = 0;
  const boxes = $$('[id]')
    .filter(isVisible)
    .map((element) => [element.id, rect(element)]);
  for (const [scroller, offset] of offsets) scroller.scrollTop = offset;
  return Object.fromEntries(boxes);
}

const readingPosition = ({ $ }) => [scrollY, $('#list').scroller.scrollTop];

/** Whether an element can be pressed in the middle of what the window shows of it. */
function canPressInView(element) {
  const { y, bottom } = rect(element);
  return canPress(element, { x: centre(element).x, y: (Math.max(y, 0) + Math.min(bottom, innerHeight)) / 2 });
}

function expectNothingStuck({ $, $$ }, story) {
  const sheetIsModal = !!$('#sheet')?.open && ['compact', 'medium'].includes($('#app').sizeClass);
  const paneIsModal = !!$('#extra') && $('#panes').matches(':state(sheet)') && $('#panes').activePane === 'extra';
  const modals = sheetIsModal + paneIsModal + $('#app').drawerOpen;
  const scrims = deepAll(document, '[part~=scrim]').filter((scrim) => isVisible(scrim) && rect(scrim).height);
  // A sheet that was standard when another opened over it turns modal only when that one has closed.
  const sheetWaits = sheetIsModal && modals > 1 && deepAll($('#sheet').shadowRoot, ':modal').length === 0;
  expect([modalCount(), scrims.length], story).to.eql([modals - sheetWaits, modals]);

  const dead = $$('[id]').filter((each) => isVisible(each) && ancestry(each).some(({ inert }) => inert));
  expect(
    dead.map(({ id }) => id),
    story,
  ).to.eql([]);

  const moved = deepAll(document, 'dialog > *').filter((box) => getComputedStyle(box).translate !== 'none');
  expect(moved.length, `boxes that a drag has left out of place, ${story}`).to.equal(0);

  const overflows = [document.documentElement, document.body].map((each) => getComputedStyle(each).overflow);
  expect(overflows, story).to.eql([modals ? 'hidden' : 'visible', 'visible']);

  if (modals) return;
  expect($$('pane-container').filter(isVisible).some(canPressInView), story).to.be.true;
  if ($('#bar')) expect([rect($('#bar')).y, canPress($('#bar'))], `the app bar, ${story}`).to.eql([0, true]);
}

function focusAnyControl({ $$ }) {
  $$('a,input,button')
    .find((each) => isVisible(each) && canPress(each))
    ?.focus({ preventScroll: true });
}

async function play(monkey, burst) {
  for (const [action, waits] of burst) {
    const arrival = monkey.act(...action);
    if (arrival) await arrival;
    if (!waits) continue;
    await painted();
    for (const animation of animations()) animation.currentTime = 100;
  }
  await monkey.letGo();
  await monkey.historyInStep();
  await settle();
}

/** Plays a burst and checks what it leaves. Returns the story of it, for messages. */
async function survive(page, monkey, burst, number) {
  if (focusName() === 'nothing') focusAnyControl(page);
  const before = { focus: focusName(), width: page.box.offsetWidth, position: readingPosition(page) };
  const start = `burst ${number}, from ${JSON.stringify(before)}, ${JSON.stringify(burst)}`;
  await play(monkey, burst).catch((error) => expect.fail(`${start}: ${error.message}`));
  const story = `${start}, ending in ${JSON.stringify(monkey.state)}`;

  const { dialog } = monkey;
  if (dialog) {
    expect(isVisible(dialog) && canPress(dialog), `the page's dialog is in reach, ${story}`).to.be.true;
    await change(() => dialog.close());
  }
  expectNothingStuck(page, story);

  const names = burst.map(([[name]]) => name);
  // The browser gives a dialog's focus back to what had it, which the page cannot always show again.
  if (before.focus !== 'nothing' && !dialog && !names.some((name) => MAY_DROP_FOCUS.includes(name))) {
    expect(focusName(), story).to.not.equal('nothing');
  }
  if (names.every((name) => KEEP_THE_READING_POSITION.includes(name))) {
    expect(readingPosition(page), `the reading position, ${story}`).to.eql(before.position);
  }
  return story;
}

describe('a page that a monkey has used', () => {
  // A sideways swipe that nothing takes would make Chromium leave the page.
  before(() => (document.documentElement.style.overscrollBehavior = 'none'));
  beforeEach(() => history.pushState(null, ''));
  afterEach(async () => {
    await liftFingers();
    unmount();
    scrollTo(0, 0);
  });

  for (const run of RUNS) {
    const traits = [`seed ${run.seed}`, ...run.habits, ...(run.scrolling ? ['the page scrolls'] : [])];

    it(`is like a fresh one (${traits.join(', ')})`, async function () {
      this.timeout(60_000);
      const page = await mountApp(run);
      const monkey = new Monkey(page, run);
      await settle();
      const stops = [];
      for (const burst of burstsFor(run)) {
        const story = await survive(page, monkey, burst, stops.length);
        stops.push([monkey.state, geometry(page), story]);
      }
      for (const [state, worn, story] of stops) {
        unmount();
        scrollTo(0, 0);
        const fresh = await freshPage(run, state);
        expect(Object.keys(worn), story).to.have.members(Object.keys(geometry(fresh)));
        for (const [id, box] of Object.entries(worn)) expectBox(fresh.$(`#${id}`), box, story);
      }
    });
  }
});
