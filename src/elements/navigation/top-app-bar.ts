import { text } from '../../core/values.js';
import { listen, whileConnected } from '../../screen/connection.js';
import { base, iconButtons } from '../../styles/shared.styles.js';
import { paneContext, scaffoldContext } from '../base/contexts.js';
import { define } from '../base/define.js';
import { assign, create, iconButton, part, slot } from '../base/dom.js';
import { join } from '../base/family.js';
import { input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { SCROLL_EVENT } from '../base/scroller.js';
import { styles } from './top-app-bar.styles.js';

/** Content that starts this near the bar counts as under it: the most that a scaffold puts between the two. */
const REACH = 24;

/**
 * A headline with actions. It shows the menu button at the top of a scaffold, and a back button in a pane that can go
 * back. It changes colour when content scrolls under it.
 *
 * @tag top-app-bar
 * @slot - The headline, if the attribute is not enough.
 * @slot leading - Before the headline.
 * @slot trailing - After the headline.
 * @csspart bar - The row that holds everything.
 * @csspart headline - The box of the headline.
 * @csspart menu-button - The menu button.
 * @csspart back-button - The back button.
 * @cssstate scrolled - Content has scrolled under the bar.
 */
export class TopAppBar extends KitElement {
  static override styles = [base, iconButtons, styles];

  /** The title. It is a heading of level 1, or of level 2 inside a pane. */
  @input(text, '') declare headline: string;

  /** The name of the back button. */
  @input(text, 'Back') declare backLabel: string;

  readonly #scaffold = join(this, scaffoldContext);
  readonly #panes = join(this, paneContext);
  /** @internal */
  readonly menuButton = iconButton('menu', () => this.#scaffold()!.toggleNavigation());
  readonly #back = iconButton('back', () => this.#panes()!.userBack());
  readonly #heading = create('span', { role: 'heading' });
  /** What has scrolled under the bar. */
  #under: Element[] = [];

  constructor() {
    super();
    this.shadowRoot!.append(part('bar', this.menuButton, this.#back, slot('leading'), part('headline', this.#heading, slot()), slot('trailing')));
    whileConnected(this, (signal) => {
      // Focus moves when one pane replaces another, which may take the scrolled one away.
      for (const type of ['scroll', SCROLL_EVENT, 'focusin']) listen(window, type, (event) => this.#tint(event.composedPath()), signal);
    });
  }

  /** @internal */
  protected render(): void {
    const panes = this.#panes();
    const scaffold = this.#scaffold();
    this.addStates(this.#under.some((element) => element.isConnected) && 'scrolled');
    if (scaffold) scaffold.renderMenu(this);
    else this.menuButton.hidden = true;
    assign(this.#back, { hidden: !panes?.offersBack(this), ariaLabel: this.backLabel });
    assign(this.#heading, { hidden: !this.headline, textContent: this.headline, ariaLevel: panes || this.slot === 'header' ? '2' : '1' });
  }

  /** Looks again at what was under the bar, and at the path of an event. */
  #tint(path: EventTarget[]): void {
    const bar = this.getBoundingClientRect();
    const page = document.scrollingElement;
    this.#under = ([...new Set([...this.#under, ...path, page])] as Element[]).filter((element) => {
      if (!(element?.scrollTop > 0)) return false;
      const box = element.getBoundingClientRect();
      return box.left < bar.right && box.right > bar.left && (element === page ? bar.top < REACH : box.top < bar.bottom + REACH && box.bottom > bar.bottom);
    });
    if (this.matches(':state(scrolled)') !== !!this.#under[0]) this.requestUpdate();
  }
}

define('top-app-bar', TopAppBar);

declare global {
  interface HTMLElementTagNameMap {
    'top-app-bar': TopAppBar;
  }
}
