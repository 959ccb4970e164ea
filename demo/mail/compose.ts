import { find } from '../base/find.js';
import { showSnackbar } from '../base/snackbar.js';
import type { Mailbox } from './mailbox.js';

/** Makes the FABs open the dialog for a new message. Escape closes it and keeps what was typed. */
export function offerCompose(mailbox: Mailbox): void {
  const dialog = find('md-dialog');
  const form = find('form', '#compose');

  dialog.quick = matchMedia('(prefers-reduced-motion)').matches;
  for (const fab of document.querySelectorAll('md-fab')) fab.addEventListener('click', () => dialog.show());
  find('md-text-button', '#discard').addEventListener('click', () => {
    form.reset();
    void dialog.close();
  });
  form.addEventListener('submit', () => {
    const data = new FormData(form);
    mailbox.send(String(data.get('to')), String(data.get('subject')), String(data.get('text')));
    showSnackbar('Message sent');
    form.reset();
  });
}
