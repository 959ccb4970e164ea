import { html, type TemplateResult } from 'lit';
import { STATUSES, type ShopRecord } from './records.js';

type Save = (data: FormData) => void;

/** A text is a field with that value, and a boolean a switch. */
const SETTINGS: Record<string, Record<string, string | boolean>> = {
  store: {
    'Shop name': 'Harbour Goods',
    Address: '4 Quay Street',
    Email: 'hello@example.com',
    'Open for orders': true,
  },
  checkout: { 'Thank-you note': 'Fair winds!', 'Guest checkout': true, 'Ask for a phone number': false },
  shipping: { 'Ships from': 'Bergen', 'Free above': '€80', 'Collection at the shop': true, 'Ship abroad': true },
  notifications: { 'Send to': 'team@example.com', 'New orders': true, 'Low stock': true, 'Weekly summary': false },
};

const submitTo =
  (save: Save) =>
  (event: SubmitEvent): void => {
    event.preventDefault();
    save(new FormData(event.target as HTMLFormElement));
  };

function setting([name, value]: [string, string | boolean]): TemplateResult {
  if (typeof value === 'string') {
    return html`<md-outlined-text-field name=${name} label=${name} value=${value}></md-outlined-text-field>`;
  }
  return html`<label class="choice">
    <span>${name}</span><md-switch name=${name} aria-label=${name} ?selected=${value}></md-switch>
  </label>`;
}

export function settingsView(section: string, onSaved: () => void): TemplateResult {
  const settings = SETTINGS[section];
  const save: Save = (data) => {
    for (const [name, value] of Object.entries(settings)) {
      settings[name] = typeof value === 'string' ? String(data.get(name)) : data.has(name);
    }
    onSaved();
  };
  return html`<form class="page fields" @submit=${submitTo(save)}>
    ${Object.entries(settings).map(setting)}
    <div><md-filled-button>Save</md-filled-button></div>
  </form>`;
}

export const recordForm = ({ name, status, city, note }: ShopRecord, save: Save): TemplateResult =>
  html`<form id="record" class="fields" @submit=${submitTo(save)}>
    <md-outlined-text-field name="name" label="Name" value=${name} required></md-outlined-text-field>
    <md-outlined-select name="status" label="Status">
      ${STATUSES.map(
        (each) =>
          html`<md-select-option value=${each} ?selected=${each === status}><span slot="headline">${each}</span></md-select-option>`,
      )}
    </md-outlined-select>
    <md-outlined-text-field name="city" label="City" value=${city}></md-outlined-text-field>
    <md-outlined-text-field name="note" label="Note" type="textarea" rows="3" value=${note}></md-outlined-text-field>
  </form>`;
