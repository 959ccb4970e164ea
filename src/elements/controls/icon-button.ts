import { html, nothing, type TemplateResult } from 'lit';
import type { Menu } from '../contexts.js';

export interface IconButton {
  readonly label: string;
  readonly onClick: () => void;
  readonly expanded?: boolean;
}

export const feedback = html`<adaptive-ripple></adaptive-ripple><adaptive-focus-ring inward></adaptive-focus-ring>`;

/**
 * One of the kit's own buttons, for a host that includes `iconButtonStyles`. With nothing to do it is hidden, not
 * removed, so that focus can return to it.
 */
export function renderIconButton(icon: 'menu' | 'back' | 'close', button: IconButton | undefined): TemplateResult {
  const name = `${icon}-button`;
  return html`
    <button
      id=${name}
      class="icon-button"
      part=${name}
      ?hidden=${!button}
      aria-label=${button?.label ?? nothing}
      aria-expanded=${button?.expanded ?? nothing}
      @click=${button?.onClick}
    >
      ${button ? feedback : nothing}
    </button>
  `;
}

export function renderMenuButton(menu: Menu | undefined): TemplateResult {
  return renderIconButton('menu', menu && { label: menu.label, expanded: menu.expanded, onClick: menu.toggle });
}
