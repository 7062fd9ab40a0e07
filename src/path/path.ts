export type Keys = readonly PropertyKey[];

export type AnyPath = string | Keys;

/** A parsed path, with what an error needs to spell it as the caller did. */
export interface Route {
  readonly path: AnyPath;
  readonly keys: Keys;
  readonly separator: string;
}

// Aliases, unlike interfaces, can be spelt out in a user's declarations without being exported.
export type SyntaxOptions = { readonly separator: string; readonly trim?: boolean };

export type Dotted = { readonly separator: '.'; readonly trim?: false };

/** Whether the compiler knows too little about a path to check it. Branded strings count. */
export type IsWide<Path, Syntax extends SyntaxOptions> =
  Path extends readonly unknown[] ?
    number extends Path['length'] ?
      true
    : false
  : Path extends object ? true
  : string extends Path | Syntax['separator'] ? true
  : false;
