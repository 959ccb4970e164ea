import { LitElement, type ReactiveElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { resolve } from '../core/adaptive-value.js';
import { flag, isObject, text, type Reader } from '../core/readers.js';
import { readOrWarn } from '../core/refusal.js';
import type { ScreenInfo } from '../core/screen-info.js';

type InputReader = (value: unknown, attribute: string) => unknown;

const givenValues = new WeakMap<object, Map<string, unknown>>();

/**
 * A reflecting `@property` that checks what it is given. Attribute and property go through the same reader, since
 * frameworks put attribute text into properties. A value that cannot be read is warned of, and like null it restores
 * the default.
 *
 * @param fallback The default, or a function that gets it from the element.
 */
export function input(read: InputReader, fallback?: unknown) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute = attributeOf(name);
    property({ attribute, reflect: true, converter: { toAttribute }, noAccessor: true })(prototype, name);
    prototype.removeAttribute = removeAttribute;

    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: ReactiveElement): unknown {
        return givenValues.get(this)?.get(name) ?? (typeof fallback === 'function' ? fallback(this) : fallback);
      },
      set(this: ReactiveElement, written: unknown): void {
        const value = meansNothing(written, read)
          ? undefined
          : readOrWarn(this, attribute, () => read(written, attribute));
        const given = givenValues.get(this) ?? new Map<string, unknown>();
        if (value === given.get(name)) return;

        const oldValue: unknown = Reflect.get(this, name);
        givenValues.set(this, given.set(name, value));
        this.requestUpdate(name, oldValue, { reflect: value !== undefined });
        // Being given the default can make a difference too.
        this.requestUpdate();
        // A default has no attribute. Text that was refused stays, for its author to see.
        if (value === undefined && this.getAttribute(attribute) !== written) this.removeAttribute(attribute);
      },
    });
  };
}

/** The value that the page has given an input, or undefined if it has its default. */
export function givenValue<E extends Element, Name extends keyof E & string>(
  element: E,
  name: Name,
): E[Name] | undefined {
  return givenValues.get(element)?.get(name) as E[Name] | undefined;
}

/** The part of an adaptive input that applies on a screen. */
export function resolveInput<E extends Element, T>(
  element: E,
  name: keyof E & string,
  screen: ScreenInfo,
  read: Reader<T>,
): T | undefined {
  const value = element[name];
  return value == null ? undefined : readOrWarn(element, attributeOf(name), () => resolve(screen, value, read));
}

export function attributeOf(propertyName: string): string {
  return propertyName.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Templates also write `false` or an empty string for "nothing", except where the empty string is a value. */
function meansNothing(written: unknown, read: InputReader): boolean {
  if (written === '') return read !== flag && read !== text;
  return written == null || written === false;
}

function toAttribute(value: unknown): string | null {
  if (value === true) return '';
  if (Array.isArray(value)) return value.filter((item) => !isObject(item)).join(', ');
  return value == null || value === false || isObject(value) ? null : String(value);
}

/** Vue clears a property by setting it to '' or 0 and removing its attribute, which Lit may not have written yet. */
function removeAttribute(this: ReactiveElement, attribute: string): void {
  if (this.hasAttribute(attribute)) LitElement.prototype.removeAttribute.call(this, attribute);
  else this.attributeChangedCallback(attribute, null, null);
}
