/** Custom states. happy-dom has no `attachInternals`, and jsdom's has no `states`. */

const statesOf = new WeakMap<Element, Set<string>>();

export function hasState(element: Element, state: string): boolean {
  return statesOf.get(element)?.has(state) ?? false;
}

export function addStates(): void {
  const attachOwnInternals = HTMLElement.prototype.attachInternals as (() => ElementInternals) | undefined;

  HTMLElement.prototype.attachInternals = function (this: HTMLElement): ElementInternals {
    const internals = attachOwnInternals?.call(this) ?? ({} as ElementInternals);
    if (!internals.states) Object.defineProperty(internals, 'states', { value: new Set() });
    statesOf.set(this, internals.states);
    return internals;
  };
}
