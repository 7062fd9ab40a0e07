import { expectType } from 'tsd';
import { flatten, getAll, updateAll } from 'surepath';
import { a } from '../../schemas.js';

// Past the last level of a type that keeps growing, everything is untyped.
interface Nest<Item> {
  id: string;
  item: Item;
  next: Nest<Item[]>;
}
expectType<unknown[]>(getAll(a<Nest<1>>(), '**.id'));
updateAll(a<Nest<1>>(), '**.id', () => 'a');
// @ts-expect-error the levels above it are still checked
updateAll(a<Nest<1>>(), '**.id', () => 1);

// A flat pattern is followed as far as any other.
type Deep<Levels extends 0[] = []> = Levels['length'] extends 20 ? 1 : { n: Deep<[...Levels, 0]> };
expectType<string | undefined>(flatten(a<Record<string, { id: string; deep: Deep }>>())['ann.id']);
