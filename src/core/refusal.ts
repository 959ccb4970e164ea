const MAX_QUOTED_CHARACTERS = 80;

/** Throws the error for a value that cannot be used. Every refusal is worded here. */
export function refuse(value: unknown, allowed: string, ErrorType: ErrorConstructor = RangeError): never {
  const written = String(value);
  const quoted = written.length > MAX_QUOTED_CHARACTERS ? `${written.slice(0, MAX_QUOTED_CHARACTERS)}…` : written;
  throw new ErrorType(`"${quoted}" is not allowed; use ${allowed}`);
}

/** All that a message needs of an element. */
interface Tagged {
  readonly localName: string;
}

const warningsGiven = new WeakMap<Tagged, Set<string>>();

/** Reads the value of an attribute. A refusal becomes a warning, given once, and the result is then undefined. */
export function readOrWarn<T>(element: Tagged, attribute: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const message = `<${element.localName}> ${attribute}: ${(error as Error).message}`;
    const given = warningsGiven.get(element) ?? new Set();
    if (!given.has(message)) console.warn(message);
    warningsGiven.set(element, given.add(message));
    return undefined;
  }
}

/** Reads the argument of a method. A refusal is thrown, with the element's name in front. */
export function readOrThrow<T>(element: Tagged, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error) error.message = `<${element.localName}> ${error.message}`;
    throw error;
  }
}
