import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ShopRecord } from './records.js';

export const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

const row = (record: ShopRecord, edit: (record: ShopRecord) => void): TemplateResult =>
  html`<tr>
    <th scope="row"><button @click=${() => edit(record)}>${record.id}</button></th>
    <td>${record.name}</td>
    <td><span class="status" data-status=${record.status}>${record.status}</span></td>
    <td><time>${days.format(record.date)}</time></td>
    <td>${record.city}</td>
    <td>${record.channel}</td>
    <td>${record.owner}</td>
    <td class="number">${record.items}</td>
    <td class="number">${euros.format(record.total)}</td>
    <td>${record.note}</td>
  </tr>`;

export const tableView = (title: string, records: ShopRecord[], edit: (record: ShopRecord) => void): TemplateResult =>
  html`<table aria-label=${title}>
    <thead>
      <tr>
        ${['Number', 'Name', 'Status', 'Date', 'City', 'Channel', 'Owner'].map((name) => html`<th scope="col">${name}</th>`)}
        <th scope="col" class="number">Items</th>
        <th scope="col" class="number">Total</th>
        <th scope="col">Note</th>
      </tr>
    </thead>
    <tbody>
      ${repeat(
        records,
        ({ id }) => id,
        (record) => row(record, edit),
      )}
    </tbody>
  </table>`;
