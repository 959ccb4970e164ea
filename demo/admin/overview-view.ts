import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { ShopRecord } from './records.js';
import { euros } from './table-view.js';

const sum = (orders: ShopRecord[]): number => orders.reduce((total, order) => total + order.total, 0);

const figure = (title: string, value: string | number): TemplateResult =>
  html`<section class="card">
    <h2 class="quiet">${title}</h2>
    <p class="figure">${value}</p>
  </section>`;

function ranking(title: string, orders: ShopRecord[], key: 'city' | 'channel' | 'owner' | 'status'): TemplateResult {
  const totals = [...new Set(orders.map((order) => order[key]))]
    .map((name) => ({ name, total: sum(orders.filter((order) => order[key] === name)) }))
    .sort((a, b) => b.total - a.total)
    .slice(0, 4);
  return html`<section class="card" data-span="2">
    <h2>${title}</h2>
    <dl>
      ${totals.map(
        ({ name, total }) => html`<div style=${styleMap({ '--share': `${(100 * total) / totals[0].total}%` })}>
          <dt>${name}</dt>
          <dd>${euros.format(total)}</dd>
        </div>`,
      )}
    </dl>
  </section>`;
}

export const overviewView = (orders: ShopRecord[]): TemplateResult =>
  html`<div class="page">
    <feed-layout columns="2, expanded..=4" gap="12">
      ${figure('Sales in May', euros.format(sum(orders)))} ${figure('Orders', orders.length)}
      ${figure('Average order', euros.format(sum(orders) / (orders.length || 1)))}
      ${figure('On hold', orders.filter(({ status }) => status === 'On hold').length)}
      ${ranking('Sales by city', orders, 'city')} ${ranking('Sales by channel', orders, 'channel')}
      ${ranking('Sales by owner', orders, 'owner')} ${ranking('Sales by status', orders, 'status')}
    </feed-layout>
  </div>`;
