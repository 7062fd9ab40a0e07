// Which key of a record a part of a variable's name means.
import { isPlainObject } from '../../core/data/container.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { entriesAt, keyword } from '../shapes/keywords.js';
import type { Shape } from '../shapes/shape.js';
import { allowsText, matches } from '../shapes/string-rules.js';
import { plainName } from './plain-name.js';

/** Finds the keys that the base's records have. A record is listed only if a name misses it, and once. */
export class RecordKeys {
  private readonly byRecord = new Map<object, Map<string, string[]>>();

  find(record: unknown, text: string): readonly string[] {
    if (!isPlainObject(record) || isForbiddenKey(text)) return [];
    if (Object.hasOwn(record, text)) return [text];
    const byName = this.byRecord.get(record) ?? keysByName(record);
    this.byRecord.set(record, byName);
    return byName.get(plainName(text)) ?? [];
  }
}

function keysByName(record: object): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const key of Object.keys(record)) {
    const name = plainName(key);
    if (name && !isForbiddenKey(key) && !byName.get(name)?.push(key)) byName.set(name, [key]);
  }
  return byName;
}

/** Variables are written in capitals, so those are made small, unless the record asks for capitals. */
export function newRecordKey(record: Shape, text: string): string {
  const small = text.toLowerCase();
  if (text !== text.toUpperCase()) return text;
  return !takesKey(record, small) && takesKey(record, text) ? text : small;
}

function takesKey(record: Shape, key: string): boolean {
  return record.nodesOf('object').some((node) => {
    const names = record.schema.membersOf(keyword(node, 'propertyNames'));
    if (!names.some((member) => allowsText(member.node, key))) return false;
    const patterns = entriesAt(node, 'patternProperties');
    return (
      !node ||
      Boolean(keyword(node, 'additionalProperties')) ||
      patterns.some(([pattern]) => matches(pattern, key))
    );
  });
}
