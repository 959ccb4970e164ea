import { html, nothing, type TemplateResult } from 'lit';
import { FirstUse } from '../../../controllers/first-use.js';
import { watchLeaving } from '../../../controllers/leaving.js';
import { isFollowingLink } from '../../../controllers/link-clicks.js';
import { SheetController, sheetGestures } from '../../../controllers/sheet-controller.js';
import { SwitchController } from '../../../controllers/switch-controller.js';
import { isWide, type NavigationMode } from '../../../core/navigation-mode.js';
import { SOURCE } from '../../../core/screen-info.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

const drawerSwipe = new FirstUse(() => import('./drawer-swipe.js'));

export interface DrawerRequest {
  readonly mode: NavigationMode;
  readonly modeChanged: boolean;
  /** There is no navigation to show. */
  readonly isEmpty: boolean;
  readonly duration: number;
}

/** A scaffold's modal drawer: when it closes, and when it has the navigation in it. */
export class DrawerController {
  /** Whether the navigation's slot is in the drawer, and not in the frame. */
  hasNavigation = false;

  readonly #host: AdaptiveScaffold;
  readonly #navigations: () => Element[];
  #sheet?: SheetController;
  #wasMeasured = false;
  #canOpen = false;

  /** @param navigations What takes focus when the drawer opens. */
  constructor(host: AdaptiveScaffold, navigations: () => Element[]) {
    this.#host = host;
    this.#navigations = navigations;
    new SwitchController(host, {
      isWanted: () => host.drawerOpen,
      start: (signal) => watchLeaving(this.close, { signal, usesHistory: () => host.browserHistory }),
    });
    new SwitchController(host, {
      isWanted: () => host.swipeOpen && this.#canOpen,
      start: (signal) => this.#openOnSwipe(signal),
    });
  }

  readonly close = (): void => {
    this.#host.drawerOpen = false;
  };

  /** Call before the scaffold renders. */
  present({ mode, modeChanged, isEmpty, duration }: DrawerRequest): void {
    const { screen } = this.#host;
    // A mode that was only guessed closes nothing.
    const { measured } = screen[SOURCE];
    if ((modeChanged && this.#wasMeasured) || (measured && (isWide(mode) || isEmpty))) this.close();
    this.#wasMeasured = measured;
    this.#canOpen = !isWide(mode) && !isEmpty && mode !== 'none';

    // Many scaffolds never need one. With `browser-history`, a reload may have left a step that the sheet has to clear.
    if (!this.#sheet && mode !== 'modal' && !this.#host.drawerOpen && !this.#host.browserHistory) return;
    const sheet = this.#needSheet();

    // When a new mode takes the navigation out of the drawer, the drawer does not linger.
    const slides = mode === 'modal' || !modeChanged;
    sheet.present({
      open: this.#host.drawerOpen,
      modal: true,
      side: 'start',
      screen,
      duration: slides ? duration : 0,
    });
    this.hasNavigation = mode === 'modal' || sheet.state !== 'closed';
  }

  render(): TemplateResult | undefined {
    const slot = html`<slot name="primary-navigation" @click=${this.#onClick}></slot>`;
    return this.#sheet?.render({ part: 'drawer', label: this.#host.menuLabel }, this.hasNavigation ? slot : nothing);
  }

  #needSheet(): SheetController {
    return (this.#sheet ??= new SheetController(this.#host, {
      dismiss: this.close,
      close: this.close,
      initialFocus: this.#navigations,
      usesHistory: () => this.#host.browserHistory,
    }));
  }

  #openOnSwipe(signal: AbortSignal): void {
    void sheetGestures.load();
    drawerSwipe.whenLoaded(signal, ({ watchDrawerSwipes }) => watchDrawerSwipes(this.#host, this.#needSheet(), signal));
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (isFollowingLink(event)) this.close();
  };
}
