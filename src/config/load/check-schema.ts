import { isObject, isPlainObject } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import type { Issue } from '../shapes/validate.js';
import type { Finding } from './findings.js';

/** Where Valibot and ArkType go on to say what they got. */
const RECEIVED = /(,? but received |: Received | \(was ).*/s;

/** A part of a value of this length gives it away, even if the message has changed or cut the rest. */
const TELLING_LENGTH = 6;

export function findingOf({ message, path = [] }: Issue, settings: unknown): Finding {
  const keys = Array.from(path, (step) => (isObject(step) ? step.key : step) as PropertyKey);
  const value = read(settings, keys);
  if (value === undefined) return { keys };
  return {
    keys,
    problem() {
      const text = String(message).replace(RECEIVED, '').replace(/\s+/g, ' ');
      const others = textsIn(settings).filter(({ length }) => length >= TELLING_LENGTH);
      const lowered = text.toLowerCase();
      const isSafe =
        !textsIn(value).some((own) => showsPart(lowered, own)) &&
        !others.some((other) => lowered.includes(other));
      return isSafe ?
          `is not valid: ${text}`
        : 'is not valid; the reason is left out, since it shows a value';
    },
  };
}

/** Each value at or below a place, in lower case and with the spaces that a message has. */
function textsIn(root: unknown): string[] {
  const texts: string[] = [];
  const values = new Set([root]);
  for (const value of values) {
    if (Array.isArray(value) || isPlainObject(value)) {
      for (const child of Object.values(value)) values.add(child);
    } else if (value != null && !isObject(value)) {
      texts.push((value as string | number).toString().toLowerCase().replace(/\s+/g, ' ').trim());
    }
  }
  return texts.filter(Boolean);
}

function showsPart(message: string, value: string): boolean {
  const isWordAt = (at: number): boolean =>
    !/[\p{L}\p{N}]/u.test((message[at - 1] ?? '') + (message[at + value.length] ?? ''));
  const isLong = value.length >= TELLING_LENGTH;
  for (let at = 0; at < message.length; at++) {
    const part = message.slice(at, at + TELLING_LENGTH);
    const isShown =
      isLong ?
        part.length === TELLING_LENGTH && value.includes(part)
      : message.startsWith(value, at) && isWordAt(at);
    if (isShown) return true;
  }
  return false;
}
