import { SOURCE, type ScreenInfo } from '../../core/screen-info.js';
import { onAbort, whileConnected } from '../../screen/connection.js';
import { watchSize } from '../../screen/size-observer.js';
import { pathOf } from '../../screen/tree.js';
import { assign, create } from './dom.js';
import { focused, focusFirst } from './focus.js';
import type { KitElement } from './kit-element.js';
import { CONCEALED, move, reveal } from './motion.js';
import { ownRules } from './own-rules.js';

export const SHEET_SIDES = ['end', 'start', 'bottom'] as const;
export type SheetSide = (typeof SHEET_SIDES)[number];

/** Opens or closes a sheet. Returns true if it has just opened as a modal one, with focus new to it. */
export type Present = (open: boolean, side: SheetSide, screen: ScreenInfo, duration: number, modal?: boolean) => boolean;

export type Sheet = readonly [present: Present, dialog: HTMLDialogElement, panel: HTMLElement];

/**
 * The kit's one dialog: a side sheet, a scaffold's modal drawer, and a pane shown as a sheet. It is modal or not as
 * need be, so its content never moves. Its host needs the `sheetStyles`.
 *
 * @param dismiss What a press on the scrim or Escape does.
 */
export function createSheet(host: KitElement, part: string, dismiss: () => void, ...content: Node[]): Sheet {
  const update = (): void => host.requestUpdate();
  const oncancel = (event: Event): void => {
    // A file input's cancel event bubbles up to here.
    if (event.target !== dialog) return;
    event.preventDefault();
    dismiss();
  };
  const scrim = create('div', { part: 'scrim', onclick: dismiss });
  const panel = create('div', { part, className: '_panel' }, ...content);
  // The browser closes a dialog on a repeated Escape, cancelled or not. An update opens it again if it should be.
  const dialog = host.shadowRoot!.appendChild(create('dialog', { ...CONCEALED, tabIndex: -1, oncancel, onclose: update }, scrim, panel));

  // With an ancestor hidden, a modal dialog would block the page with nothing to show for it.
  let concealed = false;
  const stylePage = ownRules(document);
  whileConnected(host, (signal) => {
    watchSize(dialog, (width) => concealed !== (concealed = !dialog.inert && !width) && update(), signal);
    onAbort(signal, () => stylePage(''));
  });

  const present: Present = (open, side, screen, duration, modal = true) => {
    if (!open && dialog.hidden) return false;
    const wasOpen = !dialog.inert;
    const before = focused();
    const away = { translate: side === 'bottom' ? '0 100%' : (side === 'end') === (screen.dir === 'rtl') ? '-100%' : '100%' };
    assign(dialog, { className: side });
    // The host may want its content back once the sheet has slid away.
    void reveal(dialog, open, (leaving) => [move(panel, away, duration, leaving), move(scrim, { opacity: 0 }, duration, leaving)])?.then(update);

    // A guess of the size must not take focus from the page.
    modal &&= open && !concealed && screen[SOURCE].measured;
    if (!modal) stylePage('');
    if (dialog.open === open && dialog.matches(':modal') === modal) return false;
    dialog.close();
    if (modal) {
      // The page behind does not scroll, and keeps the room of its scrollbar.
      stylePage(`:root{overflow:hidden;${innerWidth > document.documentElement.clientWidth ? 'scrollbar-gutter:stable' : ''}}`);
      dialog.showModal();
    } else {
      // Unlike show(), this leaves focus where it is.
      dialog.open = open;
    }

    // Focus stays if it can. After a mere change of mode it otherwise waits on the dialog, from where closing gives it back.
    const stays = before !== dialog && (!modal || pathOf(before).includes(dialog));
    return !focusFirst([stays ? before : modal && wasOpen ? dialog : null]) && modal;
  };
  return [present, dialog, panel];
}
