import type { Member } from '../shapes/members.js';
import type { Shape } from '../shapes/shape.js';

/** What some members of a place take, in words: `integer`, `'debug' | 'info'`, `array of strings`. */
export function kindInWords(shape: Shape, members: readonly Member[]): string {
  return [...new Set(members.map((member) => memberInWords(shape, member)))].join(' | ');
}

function memberInWords(shape: Shape, { kind, value }: Member): string {
  if (kind === 'literal') return typeof value === 'string' ? `'${value}'` : String(value);
  if (kind !== 'array') return kind;
  const element = shape.isTuple() ? undefined : shape.element(0);
  const members = element?.members.filter((member) => member.kind !== 'undefined') ?? [];
  const words = new Set(
    members.map((member) => (member.kind === 'array' ? 'array' : memberInWords(shape, member))),
  );
  if (!words.size || words.has('any')) return 'array';
  const isOneKind = words.size === 1 && members[0]?.kind !== 'literal';
  return isOneKind ? `array of ${[...words].join()}s` : `array of (${[...words].join(' | ')})`;
}
