export const info = {
  Gen: { name: 'Genesis', chapters: 50, after: 'Exod' },
  Exod: { name: 'Exodus', chapters: 40 },
};

export interface Folder {
  label: string;
  above?: Folder;
  inside: Folder[];
}

export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

export type Payment = { via: 'card'; last4: string } | { via: 'cash' };

export interface Config {
  db: { host: string; port: number; tls?: { key: string } };
  hosts: { name: string }[];
  pens: Record<string, { animals: number }>;
  mode: 'dev' | 'prod';
}

/** A value of a type, for tests that are only compiled. */
export declare function a<Type>(): Type;

/** Enough keys for `pick` and `omit` to group their paths. */
export type Letter =
  | 'a'
  | 'b'
  | 'c'
  | 'd'
  | 'e'
  | 'f'
  | 'g'
  | 'h'
  | 'i'
  | 'j'
  | 'k'
  | 'l'
  | 'm'
  | 'n'
  | 'o'
  | 'p'
  | 'q'
  | 'r'
  | 's'
  | 't'
  | 'u'
  | 'v'
  | 'w'
  | 'x'
  | 'y'
  | 'z';

export interface Address {
  city: string;
  zip: string;
}

/** It has each thing that a write might make up. */
export interface App {
  home: Address | null;
  billing?: Address;
  prefs?: { size?: number; font?: { name: string; weight: number } };
  todos: Record<string, { title: string; done: boolean }>;
  hits: Record<string, Record<string, number>>;
  lines: { sku: string; count: number; to: Address }[];
  extras?: { sku: string; count: number }[];
  cache: false | { ttl: number };
  pay: { via: 'card'; last4: string } | { via: 'bank'; iban: string; owner: { name: string } };
  at?: [number, number];
}
