import { isPlainObject } from '../../core/data/container.js';

const SCALARS = /* @__PURE__ */ new Map<string, object>([
  ['string', { type: 'string' }],
  ['number', { type: 'number' }],
  ['boolean', { type: 'boolean' }],
]);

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
          return describe(value[0]);
        },
      };
    }
    if (!isPlainObject(value)) return undefined;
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
