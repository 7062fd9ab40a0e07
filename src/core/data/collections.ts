import { tagOf } from './leaves.js';

const KINDS = ['Map', 'Set', 'Headers', 'URLSearchParams', 'FormData'] as const;

/** An object whose entries are not its properties. */
export type CollectionKind = (typeof KINDS)[number];

/** Another realm's collection, or a stand-in such as MobX's map, is known by its tag. */
export function collectionKindOf(value: object): CollectionKind | undefined {
  if (!(Symbol.iterator in value && 'has' in value)) return undefined;
  const tag =
    value instanceof Map ? 'Map'
    : value instanceof Set ? 'Set'
    : tagOf(value);
  return KINDS.find((kind) => kind === tag);
}

/** The keys and values, in order. A member of a set is its own key. */
export function entriesOf(collection: object, kind: CollectionKind): [unknown, unknown][] {
  const items = [...(collection as Iterable<unknown>)];
  return kind === 'Set' ? items.map((item) => [item, item]) : (items as [unknown, unknown][]);
}
