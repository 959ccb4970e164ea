import { html, svg, type TemplateResult } from 'lit';
import type { Walk } from './walks.js';

/** A skyline across the picture, around the height `y`. The same seed gives the same line. */
function skyline(seed: number, y: number, swing: number, step: number): string {
  const points = Array.from(
    { length: 600 / step + 1 },
    (_, i) => `${i * step},${Math.round(y + swing * Math.sin(seed * 7.3 + i * i * 1.7 + i * 2.1))}`,
  );
  return `0,200 ${points.join(' ')} 600,200`;
}

/** A drawing in place of a photograph, so that the page loads nothing. */
export function landscape({ hue, kind }: Walk): TemplateResult {
  const shade = (lightness: number, chroma: number, turn = 0): string => `oklch(${lightness}% ${chroma} ${hue + turn})`;
  const sun = 210 + ((hue * 7) % 180);
  const foreground =
    kind === 'hills'
      ? svg`<polygon points=${skyline(hue + 1, 135, 18, 60)} fill=${shade(58, 0.09)} />
          <polygon points=${skyline(hue + 2, 172, 12, 100)} fill=${shade(40, 0.07)} />`
      : svg`<rect y="125" width="600" height="75" fill=${shade(64, 0.09, 10)} />
          <path d="M${sun - 30} 138h60m-50 12h40m-30 12h20" stroke=${shade(94, 0.04, -40)} stroke-width="3" stroke-linecap="round" />
          <path d="M0 80l110 14 50 26 22 44 60 20 30 16H0zM600 140l-110 18-50 42h160z" fill=${shade(40, 0.06)} />`;
  return html`<svg viewBox="0 0 600 200" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
    <rect width="600" height="200" fill=${shade(89, 0.05, -20)} />
    <circle cx=${sun} cy="64" r="22" fill=${shade(98, 0.03, -60)} />
    <polygon points=${skyline(hue, kind === 'hills' ? 95 : 112, kind === 'hills' ? 26 : 12, 50)} fill=${shade(75, 0.07)} />
    ${foreground}
  </svg>`;
}
