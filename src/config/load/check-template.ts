import { isObject, isPlainObject, prototypeOf } from '../../core/data/container.js';
import { kindOf } from '../../core/errors/wording.js';
import type { Keys } from '../../core/path/path.js';
import { read } from '../../read/step.js';
import type { Finding } from './findings.js';

/** What a template holds at one place, in any of its rows. Each part is worked out once, when it is needed. */
class Examples {
  /** One value of each kind. */
  readonly kinds: unknown[];
  private inside: Examples | undefined;
  private fields: Map<string, { examples: Examples; isInAll: boolean }> | undefined;

  constructor(private readonly values: unknown[]) {
    this.kinds = [];
    for (const value of values) {
      if (!this.kinds.some((kind) => isOfKind(kind, value))) this.kinds.push(value);
    }
  }

  elements(): Examples {
    return (this.inside ??= new Examples(this.values.filter(Array.isArray).flat()));
  }

  keys(): Map<string, { examples: Examples; isInAll: boolean }> {
    if (this.fields) return this.fields;
    const groups = this.values.filter(isPlainObject);
    const byKey = new Map<string, unknown[]>();
    for (const [key, value] of groups.flatMap((group) => Object.entries(group))) {
      if (value !== undefined && !byKey.get(key)?.push(value)) byKey.set(key, [value]);
    }
    return (this.fields = new Map(
      Array.from(byKey, ([key, held]) => [
        key,
        { examples: new Examples(held), isInAll: held.length === groups.length },
      ]),
    ));
  }
}

/** Where some settings have another kind than the template, or a row lacks a key that all its rows have. */
export function findingsByTemplate(template: unknown, settings: unknown): Finding[] {
  const findings: Finding[] = [];

  /** `original` is what the template has at the same keys, and needs no check. */
  const visit = (examples: Examples, original: unknown, value: unknown, keys: Keys): void => {
    const { kinds } = examples;
    if (value === original || !kinds.length || kinds.some((kind) => kind == null)) return;
    const below = (key: string | number, inside: Examples): void => {
      visit(inside, read(original, [key]), read(value, [key]), [...keys, key]);
    };
    if (!kinds.some((kind) => isOfKind(kind, value))) {
      findings.push({
        keys,
        problem: () => `must be ${kindOf(kinds[0])}, and is ${kindOf(value)}`,
      });
    } else if (Array.isArray(value)) {
      for (const index of value.keys()) below(index, examples.elements());
    } else if (isPlainObject(value)) {
      for (const [key, field] of examples.keys()) {
        if (read(value, [key]) !== undefined) below(key, field.examples);
        else if (field.isInAll) findings.push({ keys: [...keys, key] });
      }
    }
  };

  visit(new Examples([template]), template, settings, []);
  return findings;
}

function isOfKind(example: unknown, value: unknown): boolean {
  if (isPlainObject(example)) return isPlainObject(value);
  if (Array.isArray(example)) return Array.isArray(value);
  if (!isObject(example)) {
    return typeof example === typeof value && (example === null) === (value === null);
  }
  return isObject(value) && Object.prototype.isPrototypeOf.call(prototypeOf(example), value);
}
