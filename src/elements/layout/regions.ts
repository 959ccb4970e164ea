import { html, type TemplateResult } from 'lit';

type Edge = 'top' | 'primary' | 'secondary' | 'bottom';

/** The box of one of the four navigation slots. */
export function renderRegion(edge: Edge): TemplateResult {
  const name = `${edge}-navigation`;
  return html`<div id=${name} class=${name} part=${name}><slot name=${name}></slot></div>`;
}
