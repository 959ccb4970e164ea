import { html, nothing, type TemplateResult } from 'lit';
import { watchLeaving } from '../../controllers/leaving.js';
import { isFollowingLink } from '../../controllers/link-clicks.js';
import { SheetController } from '../../controllers/sheet-controller.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import type { NavigationMode } from '../../core/navigation-mode.js';
import type { ScreenInfo } from '../../core/screen-info.js';
import type { AdaptiveNavigation } from './adaptive-navigation.js';

/** The modal drawer that More opens in a navigation that no scaffold places. */
export class OwnDrawerController {
  /** Whether the landmark is in the drawer, and not in the bar. */
  hasNavigation = false;

  readonly #host: AdaptiveNavigation;
  /** Made when it first opens. */
  #sheet?: SheetController;
  #isOpen = false;

  constructor(host: AdaptiveNavigation) {
    this.#host = host;
    new SwitchController(host, {
      isWanted: () => this.#isOpen,
      start: (signal) => watchLeaving(this.close, { signal }),
    });
  }

  open(): void {
    const host = this.#host;
    this.#sheet ??= new SheetController(host, { dismiss: this.close, close: this.close, initialFocus: () => [host] });
    this.#isOpen = true;
    host.requestUpdate();
  }

  readonly close = (): void => {
    this.#isOpen = false;
    this.#host.requestUpdate();
  };

  /**
   * Call before the navigation renders.
   *
   * @param mode The mode that the navigation has when it is not in this drawer.
   */
  present(mode: NavigationMode, screen: ScreenInfo, duration: number): void {
    const sheet = this.#sheet;
    if (!sheet) return;
    if (mode !== 'bar') this.#isOpen = false;
    // When a new mode takes the navigation out of the drawer, the drawer does not linger.
    sheet.present({ open: this.#isOpen, modal: true, side: 'start', screen, duration: mode === 'bar' ? duration : 0 });
    this.hasNavigation = sheet.state !== 'closed';
  }

  render(landmark: TemplateResult): TemplateResult | undefined {
    const content = html`<div class="in-drawer" @click=${this.#onClick}>${landmark}</div>`;
    return this.#sheet?.render({ part: 'drawer', label: this.#host.moreLabel }, this.hasNavigation ? content : nothing);
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (isFollowingLink(event)) this.close();
  };
}
