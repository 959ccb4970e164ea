import * as kit from 'adaptive-scaffold';
import { css, html, type CSSResultGroup, type LitElement, type PropertyValues, type TemplateResult } from 'lit';

export class MailBar extends kit.TopAppBar {
  static override styles = [kit.TopAppBar.styles, css``];

  constructor() {
    super();
    this.headline = 'Mail';
  }

  override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (changed.has('headline')) document.title = this.headline;
  }

  override render(): TemplateResult {
    return html`${super.render()}<progress></progress>`;
  }
}

type ElementClass = Extract<(typeof kit)[keyof typeof kit], new () => HTMLElement>;
type Extensible<Class extends ElementClass> = Class extends { new (): LitElement; styles: infer Styles }
  ? [CSSResultGroup, CSSResultGroup] extends Styles
    ? true
    : false
  : false;

/** Every element is a `LitElement`, whose `styles` a subclass can replace with a list that includes them. */
export const everyElementIsExtensible: [Extensible<ElementClass>] extends [true] ? true : false = true;
