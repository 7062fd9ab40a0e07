import { isPlainObject, type Container } from '../../core/data/container.js';
import { misuse } from '../../core/errors/failure.js';
import { entriesAt, keyword, listAt } from './keywords.js';

const TYPE = /^(string|number|integer|boolean|null|array|object)$/;
const COMBINERS = ['allOf', 'anyOf', 'oneOf'];
const ROOT_KEYWORD =
  /^(\$\w+|definitions|title|description|required|properties|(additional|pattern)Properties|(all|any|one)Of|if|then|else)$/;

/**
 * Tells a JSON Schema from a template. Settings may be called `type`, `properties` or `$schema` too,
 * so it takes the mark of TypeBox, the address of a draft, or keywords that hold further schemas.
 */
export function isJsonSchema(source: Container): boolean {
  if (Object.hasOwn(source, '~kind') || Symbol.for('TypeBox.Kind') in source) return true;
  const draft = keyword(source, '$schema');
  if (typeof draft === 'string' && /^https?:\/\/json-schema\.org\//.test(draft)) return true;

  const isOfObject = keyword(source, 'type') === 'object';
  if (!isOfObject && !Object.keys(source).every((key) => ROOT_KEYWORD.test(key))) return false;
  if (isOfObject && Object.hasOwn(source, 'additionalProperties')) return true;
  const parts = [
    ...['properties', 'patternProperties', '$defs', 'definitions'].flatMap((name) =>
      entriesAt(source, name).map(([, part]) => part),
    ),
    ...COMBINERS.flatMap((name) => listAt(source, name)),
  ];
  const holdsSchemas =
    parts.some(describesValues) &&
    parts.every((part) => isPlainObject(part) || typeof part === 'boolean');
  if (holdsSchemas && !isOfObject && (source.title ?? source.description) !== undefined) {
    misuse(
      "This shape may be a JSON Schema or a template; add type: 'object' if it is a schema, or else describe it with one",
    );
  }
  return holdsSchemas;
}

function describesValues(node: unknown): boolean {
  if (!isPlainObject(node)) return false;
  const [type] = [keyword(node, 'type')].flat();
  return (
    (typeof type === 'string' && TYPE.test(type)) ||
    ['$ref', 'const', 'enum', 'properties', 'items', ...COMBINERS].some((name) =>
      Object.hasOwn(node, name),
    )
  );
}
