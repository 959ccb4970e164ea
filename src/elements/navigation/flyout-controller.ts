import type { ReactiveController } from 'lit';
import { isFollowingLink } from '../../controllers/link-clicks.js';
import { modalWithin } from '../../controllers/modals.js';
import { scrollWithin } from '../../controllers/scrollers.js';
import { placeFlyout } from '../../core/flyout.js';
import { watchSize } from '../../screen/size-observer.js';
import { byId, directionOf, isWithin, pathOf } from '../../screen/tree.js';
import { moveWithKeys } from './destination-keys.js';
import { destinationsOf, withNested } from './items.js';
import type { NavGroup } from './nav-group.js';
import type { NavigationLook } from './navigation-context.js';

/** Only one flyout is open at a time. */
let openGroup: NavGroup | undefined;

/** Floats a group's destinations beside it, in the top layer, where nothing clips them. Hears a user dismiss them. */
export class FlyoutController implements ReactiveController {
  readonly #host: NavGroup;
  readonly #openIn: () => NavigationLook | undefined;
  #showing?: AbortController;

  /** @param openIn The look of the navigation, while the flyout is to show. */
  constructor(host: NavGroup, openIn: () => NavigationLook | undefined) {
    this.#host = host;
    this.#openIn = openIn;
    host.addController(this);
  }

  hostUpdated(): void {
    const flyout = this.#flyout;
    if (!flyout || !this.#host.isConnected || !this.#openIn()) this.#hide();
    else if (!this.#showing) this.#show(flyout);
  }

  hostDisconnected(): void {
    if (this.#showing) this.#close();
    this.#hide();
  }

  get #flyout(): HTMLElement | null {
    return byId(this.#host, 'items');
  }

  #show(flyout: HTMLElement): void {
    if (openGroup) openGroup.open = false;
    openGroup = this.#host;
    this.#showing = new AbortController();
    flyout.popover = 'manual';
    flyout.showPopover();
    this.#place();
    scrollWithin(
      flyout,
      destinationsOf(this.#host.items).find((destination) => destination.matches(':state(selected)')),
    );
    this.#followGroup(flyout, this.#showing.signal);
    this.#listenToUser(flyout, this.#showing.signal);
  }

  #hide(): void {
    const flyout = this.#flyout;
    if (!this.#showing || !flyout) return;
    if (openGroup === this.#host) openGroup = undefined;
    this.#showing.abort();
    this.#showing = undefined;
    flyout.popover = null;
    flyout.style.cssText = '';
  }

  #followGroup(flyout: HTMLElement, signal: AbortSignal): void {
    watchSize(flyout, this.#place, { signal });
    watchSize(this.#host, this.#place, { signal });
    window.addEventListener('resize', this.#place, { signal });
    // A scroll event neither bubbles nor leaves its shadow root.
    for (const scroller of [...pathOf(this.#host), document]) {
      scroller.addEventListener('scroll', this.#place, { signal });
    }
  }

  #listenToUser(flyout: HTMLElement, signal: AbortSignal): void {
    document.addEventListener('pointerdown', this.#onPress, { capture: true, signal });
    document.addEventListener('keydown', this.#onEscape, { capture: true, signal });
    // A press in an iframe is heard only as this.
    window.addEventListener('blur', this.#onWindowBlur, { signal });
    this.#host.addEventListener('keydown', this.#onKeydown, { signal });
    this.#host.addEventListener('focusout', this.#onFocusOut, { signal });
    flyout.addEventListener('click', this.#onClick, { signal });
  }

  #close(): void {
    this.#host.open = false;
  }

  /** Returns whether the flyout's height may have changed. */
  readonly #place = (): boolean => {
    const flyout = this.#flyout;
    if (!flyout) return false;
    const group = this.#host.getBoundingClientRect();
    if (!byId(this.#host, 'target')?.checkVisibility()) {
      this.#close();
      return true;
    }

    const { clientWidth } = document.documentElement;
    const { x, y, maxHeight } = placeFlyout({
      group,
      size: { width: flyout.offsetWidth, height: flyout.offsetHeight },
      window: { width: clientWidth, height: innerHeight },
      inBar: this.#openIn() === 'bar',
      dir: directionOf(this.#host),
    });
    const before = flyout.style.maxHeight;
    Object.assign(flyout.style, { left: `${x}px`, top: `${y}px`, maxHeight: `${maxHeight}px` });
    return flyout.style.maxHeight !== before;
  };

  readonly #onPress = (event: PointerEvent): void => {
    if (!event.composedPath().includes(this.#host)) this.#close();
  };

  readonly #onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    const isForOverlayInside = modalWithin(this.#flyout) ?? this.#host.querySelector(':popover-open');
    if (isForOverlayInside) return;
    // A dialog around the navigation stays open.
    event.preventDefault();
    this.#close();
  };

  readonly #onWindowBlur = (): void => {
    if (document.hasFocus()) this.#close();
  };

  readonly #onKeydown = (event: KeyboardEvent): void => {
    moveWithKeys(event, withNested(this.#host.items), this.#host);
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget instanceof Element && !isWithin(relatedTarget, this.#host)) this.#close();
  };

  /** Also a link that is no destination, or that opens elsewhere. */
  readonly #onClick = (event: MouseEvent): void => {
    if (isFollowingLink(event)) this.#close();
  };
}
