import { html, nothing, render } from 'lit';
import { find } from './find.js';

const SHOWN_FOR = 4000;

/** The scaffold places it, and has it read out. */
const region = find('div', '[slot=snackbar]');
let timer: number | undefined;

export function dismissSnackbar(): void {
  if (region.matches(':focus-within')) {
    [...document.querySelectorAll('pane-container')].find((pane) => pane.checkVisibility())?.focus();
  }
  render(nothing, region);
}

/** Tells of something done. With a way to undo it, the message has no time limit. */
export function showSnackbar(text: string, undo?: () => void): void {
  const undoAndDismiss = (): void => {
    undo?.();
    dismissSnackbar();
  };
  const buttons = html`<md-text-button @click=${undoAndDismiss}>Undo</md-text-button>
    <md-icon-button aria-label="Dismiss" @click=${dismissSnackbar}><md-icon>close</md-icon></md-icon-button>`;

  render(html`<div class="snackbar"><span>${text}</span>${undo ? buttons : nothing}</div>`, region);
  clearTimeout(timer);
  if (!undo) timer = setTimeout(dismissSnackbar, SHOWN_FOR);
}
