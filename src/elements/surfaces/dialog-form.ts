import { pathOf } from '../../screen/tree.js';

/** Whether a submission is one that closes the nearest dialog, and that dialog is this one. */
export function closesDialog({ target: form, submitter }: SubmitEvent, dialog: Element | null): boolean {
  if (!(form instanceof HTMLFormElement)) return false;
  // The attributes, since a field named "method" would stand in for the property.
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  return method?.toLowerCase() === 'dialog' && pathOf(form).find(({ localName }) => localName === 'dialog') === dialog;
}
