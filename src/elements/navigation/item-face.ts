/** What a destination, a group and the More item all look like. Their hosts include `itemStyles`. */
import { html, nothing, type TemplateResult } from 'lit';
import type { ClassInfo } from 'lit/directives/class-map.js';
import type { NavigationLook } from './navigation-context.js';

interface TargetState {
  readonly look: NavigationLook | undefined;
  readonly isIndicated: boolean;
  readonly hasLabel: boolean;
  readonly isLeftOut?: boolean;
}

interface Face {
  readonly icon: unknown;
  readonly label: unknown;
  /** A badge, or a group's chevron. */
  readonly trailing: unknown;
  readonly isIndicated: boolean;
  readonly hasFeedback: boolean;
}

/** Whether a look has its labels below its icons. */
export function isStacked(look: NavigationLook | undefined): boolean {
  return look === 'bar' || look === 'rail';
}

/** For the button or link around a face, whose id is `target`. */
export function targetClasses({ look, isIndicated, hasLabel, isLeftOut = false }: TargetState): ClassInfo {
  return {
    target: true,
    stacked: isStacked(look),
    bar: look === 'bar',
    selected: isIndicated,
    'icon-only': isStacked(look) && !hasLabel,
    'left-out': isLeftOut,
  };
}

/** The name of a part, and `selected` beside it while its item carries the indicator. */
export function partName(name: string, isIndicated: boolean): string {
  return isIndicated ? `${name} selected` : name;
}

export function renderFace({ icon, label, trailing, isIndicated, hasFeedback }: Face): TemplateResult {
  return html`
    <div id="indicator" class="indicator" part=${partName('indicator', isIndicated)}>
      ${hasFeedback ? html`<adaptive-ripple for="target"></adaptive-ripple>` : nothing}
    </div>
    <div class="icon" part="icon" aria-hidden="true">${icon}</div>
    <div class="label" part="label">${label}</div>
    ${trailing} ${hasFeedback ? html`<adaptive-focus-ring inward></adaptive-focus-ring>` : nothing}
  `;
}

/** @param badge Empty, it is a dot. */
export function renderBadge(badge: string | undefined, label: string | undefined): TemplateResult | typeof nothing {
  if (badge === undefined) return nothing;
  const isDot = badge === '';
  const spoken = label ?? (isDot ? 'New' : '');
  return html`
    <div class="badge-row">
      <span
        class="badge ${isDot ? 'dot' : 'count'}"
        part="badge"
        role=${spoken ? 'img' : nothing}
        aria-label=${spoken || nothing}
        .textContent=${badge}
      ></span>
    </div>
  `;
}
