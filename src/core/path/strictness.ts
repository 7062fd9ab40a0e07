declare global {
  /** `surepath/strict` adds to this. It is global, so that the ESM and CommonJS types share it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
  interface SurepathSettings {}
}

export type IsStrict = 'strict' extends keyof SurepathSettings ? true : false;

/** Decided where it is declared, so that what the strict entry adds costs nothing without it. */
export type IfStrict<Strict, Otherwise = unknown> = IsStrict extends true ? Strict : Otherwise;
