// What JSON Schema cannot say. A library that lets us add keywords while it converts gets these.

/** `true` where `undefined` is allowed. */
export const OPTIONAL_MARK = 'x-surepath-optional';

/** The kinds among `null` and `undefined` that a wrapper takes away again. */
export const REFUSES_MARK = 'x-surepath-refuses';

/** The numbers of a place's converters, the outermost first. */
export const CONVERTERS_MARK = 'x-surepath-converters';

/** The number of a place's default. It stands in for the keyword `default`, which is only JSON. */
export const DEFAULT_MARK = 'x-surepath-default';

/** A function that a schema runs on a value before it checks it, as `z.preprocess` does. */
export interface Converter {
  /** Whether the function gives this value back as it is. */
  leaves(value: unknown): boolean;
  /** Whether the place takes this text. */
  accepts(text: string): boolean;
}

/** What a place holds if nothing sets it. */
export interface Default {
  /** It is `undefined` if it cannot be worked out. */
  read(): unknown;
  /** Whether the place gives that value back if it gets it as input. Without this, it does. */
  isInput?: (value: unknown) => boolean;
}

/** What the numbers in the marks stand for. A library may copy a keyword, so it cannot hold a function. */
export interface Marked {
  readonly converters: Converter[];
  readonly defaults: Default[];
}

/** A schema's JSON Schema, given the options of its library. */
export type Convert = (schema: object, libraryOptions: object) => unknown;

/** The value of a user's function, or `undefined` if it throws, as a default may for a required setting. */
export function unlessThrown(compute: () => unknown): unknown {
  try {
    return compute();
  } catch {
    return undefined;
  }
}
