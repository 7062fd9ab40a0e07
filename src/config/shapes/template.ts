import { isPlainObject } from '../../core/data/container.js';

const SCALARS = /* @__PURE__ */ new Map<string, object>([
  ['string', { type: 'string' }],
  ['number', { type: 'number' }],
  ['boolean', { type: 'boolean' }],
  ['bigint', { type: 'bigint' }],
]);
const INSTANCE = { type: 'instance' };

/** A JSON Schema for default values. Its getters spare the groups that no name enters. */
export function describeTemplate(template: object): unknown {
  const known = new Map<unknown, object>();

  const describe = (value: unknown): unknown => {
    const node = SCALARS.get(typeof value) ?? known.get(value) ?? describeContainer(value);
    if (node) known.set(value, node);
    return node ?? true;
  };

  const describeContainer = (value: unknown): object | undefined => {
    if (Array.isArray(value)) {
      return {
        get items() {
          if (!isPlainObject(value[0])) return describe(value[0]);
          // A row may have any key of any row, so each row that brings a new one counts.
          const keys = new Set<string>();
          const rows = value.filter(isPlainObject).filter((row, index) => {
            const known = keys.size;
            for (const key of Object.keys(row)) keys.add(key);
            return !index || keys.size > known;
          });
          return { anyOf: rows.map(describe) };
        },
      };
    }
    if (!isPlainObject(value)) return value == null ? undefined : INSTANCE;
    return {
      get properties() {
        return Object.fromEntries(
          Object.entries(value).map(([key, child]) => [key, describe(child)]),
        );
      },
    };
  };
  return describe(template);
}
