import { unsafeCSS, type CSSResult } from 'lit';

/** The rules for each of some names, which must be the kit's own constants. */
export function forEach<Name extends string>(
  names: readonly Name[],
  rules: (inCss: CSSResult, name: Name) => CSSResult,
): CSSResult {
  return unsafeCSS(names.map((name) => rules(unsafeCSS(name), name)).join(''));
}
