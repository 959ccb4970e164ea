import { watchLocation } from '../../controllers/location.js';
import { whileConnected } from '../../screen/connection.js';
import { givenValue } from '../input.js';
import type { AdaptiveNavigation, DestinationSelectDetail } from './adaptive-navigation.js';
import { childLinkOf, destinationAtLocation, isMarkedCurrent, linkOf } from './destination-link.js';
import type { NavDestination } from './nav-destination.js';

/** Which destination of a navigation is selected: the one that a router marks, that `value` names, or that the location matches. */
export class SelectionController {
  readonly #host: AdaptiveNavigation;
  readonly #destinations: () => NavDestination[];
  /**
   * The value of a link that the user has followed. It stands only until the location or the router has its say, and so
   * it is never written to the attribute, where a saved copy of the page would keep it.
   */
  #followed?: string;
  /** The value that the user's last choice wrote, which is therefore not the page's. */
  #written?: string;

  constructor(host: AdaptiveNavigation, destinations: () => NavDestination[]) {
    this.#host = host;
    this.#destinations = destinations;
    whileConnected(host, (signal) => watchLocation(() => this.reconsider(), signal));
  }

  /** The navigation's value while the page gives it none. */
  get impliedValue(): string | undefined {
    return this.#followed ?? this.find()?.value;
  }

  find(): NavDestination | undefined {
    const destinations = this.#destinations();
    const marked = destinations.find(isMarkedCurrent);
    if (marked) return marked;
    const value = givenValue(this.#host, 'value') ?? this.#followed;
    if (value === undefined) return destinationAtLocation(destinations);
    return destinations.find((destination) => destination.value === value);
  }

  /** Acts on a user's choice, and returns false if the page cancelled it. */
  choose(destination: NavDestination): boolean {
    const host = this.#host;
    const detail: DestinationSelectDetail = { value: destination.value, href: linkOf(destination)?.href };
    const isAllowed = host.dispatchEvent(new CustomEvent('destination-select', { detail, cancelable: true }));

    if (isAllowed && detail.value !== host.value) {
      this.#select(destination);
      host.dispatchEvent(new Event('input'));
      host.dispatchEvent(new Event('change'));
      // A router that marks its links decides, and may yet refuse to go.
      if (this.#destinations().some(isMarkedCurrent)) this.reconsider();
    }
    // A page that routes by itself may have changed the location, and not every browser tells of that.
    host.requestUpdate();
    return isAllowed;
  }

  /** The location or a link has changed, and takes over from the link that was followed. */
  reconsider(): void {
    const followed = this.#followed;
    this.#followed = undefined;
    // A binding may have copied it into `value`.
    if (followed !== undefined && givenValue(this.#host, 'value') === followed) this.#host.value = undefined;
    this.#host.requestUpdate();
  }

  #select(destination: NavDestination): void {
    const host = this.#host;
    const oldValue = host.value;
    const pageOwnsValue = ![undefined, this.#followed, this.#written].includes(givenValue(host, 'value'));
    const locationDecides = childLinkOf(destination) !== null || (linkOf(destination) !== undefined && !pageOwnsValue);

    host.value = locationDecides ? undefined : destination.value;
    if (!pageOwnsValue) this.#written = givenValue(host, 'value');
    this.#followed = locationDecides ? destination.value : undefined;
    host.requestUpdate('value', oldValue, { reflect: !locationDecides });
  }
}
