/** The parts of the path grammar that `withSeparator` and patterns vary. */
export interface Grammar {
  readonly separator: string;
  /** Finds anything that rules out a plain split at the separator. */
  readonly special: RegExp;
  /** Sticky. Matches an unbracketed key with its padding, and captures the key. */
  readonly bareKey: RegExp;
  /** Turns the text of an unquoted key into the key. */
  readonly decode: (text: string) => PropertyKey;
}

export function unescape(text: string): string {
  return text.replace(/\\(.)/gs, '$1');
}

export const DOTTED: Grammar = {
  separator: '.',
  special: /[\\[\]]/,
  bareKey: /((?:\\.|[^\\[\].])*)/sy,
  decode: unescape,
};
