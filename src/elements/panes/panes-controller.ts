import type { ReactiveController } from 'lit';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { FirstUse } from '../../controllers/first-use.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { focusFirst, type FocusCandidate } from '../../controllers/focus.js';
import { MemberController, MembersController } from '../../controllers/members-controller.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { settled } from '../../controllers/settled.js';
import { SheetController } from '../../controllers/sheet-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import type { Entry, Stack } from '../../core/back-stack.js';
import { collapsedPane, type PanePlan, type PaneWidths } from '../../core/pane-grid.js';
import { length } from '../../core/quantities.js';
import type { ScreenInfo } from '../../core/screen-info.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { slotWithin } from '../../screen/tree.js';
import { panesContext, type PanesOwner } from '../contexts.js';
import { resolveInput } from '../input.js';
import { GridController, type Travel } from './grid-controller.js';
import { isTypingOutside, PaneOpeners } from './pane-focus.js';
import type { PaneChangeDetail, PaneLayoutHost } from './pane-layout-host.js';
import { PaneScroll } from './pane-scroll.js';
import { RoomController } from './room-controller.js';
import { StackController } from './stack-controller.js';

const swipeBack = new FirstUse(() => import('./swipe-back.js'));

/** What one kind of pane layout decides for itself. */
export interface PanesOptions {
  readonly start: Entry;
  readonly accepts?: (stack: Stack) => boolean;
  /** Every pane that needs a box. */
  readonly panes: () => readonly string[];
  readonly front: () => Entry;
  readonly plan: () => PanePlan;
  /** The pane that going back would show in a lone column. Asked only while the layout can go back. */
  readonly paneAfterBack: () => string | undefined;
  /** Called when the stack has changed. */
  readonly onChange?: (before: Stack) => void;
}

/** Panes over a back stack, as every pane layout has them: what a navigation shows and announces, and where it takes focus. */
export class PanesController implements ReactiveController {
  readonly slots: SlotsController;
  readonly motion: MotionController;
  readonly room: RoomController;
  readonly stack: StackController;
  readonly grid: GridController;
  readonly scroll: PaneScroll;

  /** The plan of the update in progress, or else of the last. */
  plan: PanePlan = { places: new Map(), stacked: false };

  readonly #host: PaneLayoutHost;
  readonly #options: PanesOptions;
  readonly #screen: ScreenController;
  readonly #outer: MemberController<PanesOwner, Element>;
  readonly #paneChange: AnnouncerController<PaneChangeDetail>;
  readonly #openers = new PaneOpeners();
  #travel?: Travel;

  constructor(host: PaneLayoutHost, options: PanesOptions) {
    this.#host = host;
    this.#options = options;
    this.scroll = new PaneScroll(host);
    this.#paneChange = new AnnouncerController(host, 'pane-change');

    // Each of these runs before those after it, which rely on it.
    new FocusController(host, () => this.#focusFallback());
    this.slots = new SlotsController(host);
    this.#screen = new ScreenController(host);
    this.motion = new MotionController(host, () => this.screen);
    this.room = new RoomController(host, {
      screen: () => this.screen,
      summarise: () => summarise(options.plan()),
      onConfirmed: () => this.#onRoomConfirmed(),
    });
    this.stack = new StackController(host, { ...options, beforeChange: (next) => this.#onNavigation(next) });
    this.grid = new GridController(host, this.slots);
    this.#outer = new MemberController(host, panesContext, host);
    new MembersController(host, panesContext, {
      offersBack: (element) => this.#offersBack(element),
      goBack: this.goBack,
    });
    new SwitchController(host, {
      isWanted: () => host.swipeBack,
      start: (signal) => swipeBack.whenLoaded(signal, ({ SwipeBack }) => new SwipeBack(host, this, signal)),
    });
    host.addController(this);
  }

  get screen(): ScreenInfo {
    return this.#screen.value;
  }

  paneAfterBack(): string | undefined {
    return this.#options.paneAfterBack();
  }

  /** Goes back on the user's behalf, here or else in the layout around this one. A router may cancel it. */
  readonly goBack = (): void => {
    const host = this.#host;
    if (!host.canGoBack) return this.#outer.owner?.goBack();
    const detail = this.#detailOf(this.#options.plan());
    if (host.dispatchEvent(new CustomEvent('pane-back', { detail, cancelable: true }))) host.back();
  };

  hostUpdate(): void {
    const host = this.#host;
    const travel = this.#travel;
    const before = this.plan;
    this.#travel = undefined;
    const plan = this.#options.plan();
    this.plan = { ...plan, widths: plan.stacked ? undefined : this.#widths() };

    if (travel) {
      for (const pane of this.#panesLostSince(before)) this.#closeSheetsIn(pane);
      // Going to a pane that was dragged shut opens it.
      if (collapsedPane(this.plan, host.split) === this.#options.front().pane) host.split = undefined;
    }
    // After a resize, the announcement waits until the room has been measured.
    if (this.room.isMeasured || travel || !host.hasUpdated) this.#paneChange.announce(this.#detailOf(this.plan));

    const duration = this.room.isPainted ? this.motion.duration : 0;
    const { hinge } = this.room;
    this.grid.present({ panes: this.#options.panes(), plan: this.plan, hinge, travel, dir: this.screen.dir, duration });
  }

  #widths(): PaneWidths {
    const host = this.#host;
    return {
      side: resolveInput(host, 'paneWidth', this.screen, length),
      min: host.minPaneWidth,
      max: host.maxPaneWidth,
    };
  }

  #onRoomConfirmed(): boolean {
    this.grid.handle.describePosition();
    return !this.#host.isUpdatePending && this.#paneChange.announce(this.#detailOf(this.plan));
  }

  #onNavigation(next: Stack): void {
    const { entries } = this.stack;
    const { isPainted } = this.room;
    // So that a stack which is restored on loading counts as a change.
    if (this.#host.isConnected && !this.#host.hasUpdated && this.#host.browserHistory) this.#announceStart();
    if (isPainted && !this.#travel) this.scroll.leave(this.#options.front().pane);

    this.#travel = next.length < entries.length ? 'back' : 'forward';
    this.#host.requestUpdate();
    const openers = this.#openers.noteChange(entries, next);
    // Nothing is scrolled or focused on loading.
    void this.#arrive(next, isPainted ? { openers, takesFocus: !isTypingOutside(this.#host) } : undefined);
  }

  #announceStart(): void {
    if (!this.#travel) this.#paneChange.announce(this.#detailOf(this.#options.plan()));
  }

  /** This begins to wait before `pane-change` does, so listeners find the pane scrolled and focused, and have the last word. */
  async #arrive(stack: Stack, visit?: { openers: FocusCandidate[]; takesFocus: boolean }): Promise<void> {
    const before = this.plan;
    await settled();
    if (stack !== this.stack.entries) return;

    const entry = this.#options.front();
    if (!visit) return this.scroll.start(entry);
    const replacesPane = this.#panesLostSince(before).length > 0;
    this.scroll.arrive({ entry, content: this.slots.shownIn(entry.pane), replacesPane });
    if (visit.takesFocus) focusFirst([...visit.openers, ...(replacesPane ? this.#focusFallback() : [])]);
  }

  #panesLostSince(before: PanePlan): string[] {
    return [...before.places.keys()].filter((pane) => !this.plan.places.has(pane));
  }

  #closeSheetsIn(pane: string): void {
    for (const content of this.slots.shownIn(pane)) SheetController.closeModalsWithin(content);
  }

  #offersBack(element: Element): boolean {
    const { pane } = this.#options.front();
    if (slotWithin(this.#host, element) !== pane || this.plan.places.get(pane) === 'sheet') return false;
    return this.#host.canGoBack || (this.#outer.owner?.offersBack(this.#host) ?? false);
  }

  #focusFallback(): FocusCandidate[] {
    const panes = [this.#options.front().pane, ...this.plan.places.keys()];
    return panes.flatMap((pane) => [...this.slots.shownIn(pane), this.grid.boxOf(pane)]);
  }

  #detailOf({ places }: PanePlan): PaneChangeDetail {
    const { pane, key } = this.#options.front();
    return { activePane: pane, visiblePanes: [...places.keys()], key };
  }
}

function summarise({ places, sheet }: PanePlan): string {
  return JSON.stringify([...places, sheet]);
}
