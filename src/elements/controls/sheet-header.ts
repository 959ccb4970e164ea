import { html, type TemplateResult } from 'lit';
import { renderIconButton, type IconButton } from './icon-button.js';

/** A headline and a close button above a sheet's content, for a host that includes `sheetHeaderStyles`. */
export function renderSheetHeader(headline: unknown, closeButton: IconButton): TemplateResult {
  return html`
    <div class="header" part="header">
      <div id="headline" class="headline" part="headline">${headline}</div>
      ${renderIconButton('close', closeButton)}
    </div>
  `;
}
