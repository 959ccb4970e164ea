import type { ReactiveElement } from '@lit/reactive-element';
import { flag, isObject, text, type Reader } from '../../core/values.js';
import type { KitElement } from './kit-element.js';

export const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Keeps an adaptive value as it was written. It is read when it is used, because only a screen knows the scales. */
export const adaptive: Reader<unknown> = (value) => (typeof value === 'string' ? text(value) : value);

/**
 * Declares a property with its attribute. Both go through `read`, since frameworks put attribute text into properties.
 * A value that cannot be read is warned of, and like null it restores `fallback`, which may be a function of the
 * element. Without `read`, the property keeps its own accessors.
 */
export const input =
  (read?: Reader<unknown> | typeof flag, fallback: unknown = read === flag ? false : undefined) =>
  (prototype: ReactiveElement, name: string): void => {
    const attribute = attributeOf(name);
    (prototype.constructor as typeof ReactiveElement).createProperty(name, { attribute, noAccessor: true });
    if (!read) return;

    Object.defineProperty(prototype, name, {
      get(this: KitElement): unknown {
        return this.given[name] ?? (typeof fallback === 'function' ? fallback(this) : fallback);
      },
      set(this: KitElement, value: unknown): void {
        const cleared = value == null || value === false;
        // The attribute follows, since Vue clears a property by removing its attribute.
        if (cleared) this.removeAttribute(attribute);
        else if (!isObject(value) && value !== this.getAttribute(attribute)) this.setAttribute(attribute, value === true ? '' : String(value));

        // Templates write an empty string for "nothing", except where that is a value.
        const unset = cleared || (value === '' && read !== flag && read !== text);
        this.given[name] = unset ? undefined : this.attempt(attribute, () => read(value, attribute));
        this.requestUpdate();
      },
    });
  };
