import { read } from '../../read/step.js';
import type { Keys } from '../../core/path/path.js';
import { copyDeep } from '../merge/copy-deep.js';
import { chooseMembers } from './discriminators.js';
import { unlessThrown } from './marks.js';
import type { Shape } from './shape.js';

/** What a place holds if nothing sets it. */
export interface FoundDefault {
  /** A copy, which may be built on. */
  readonly value: unknown;
  /** Whether the schema would take the value as input, and give it back. */
  isInput(): boolean;
}

/** The default of a place. `chosen` is what the input leaves of a union, and another member's default does not apply. */
export function defaultOf(
  shape: Shape,
  keysToPlace: () => Keys,
  chosen = shape,
): FoundDefault | undefined {
  const declared =
    shape.schema.defaultAt?.(keysToPlace()) ??
    shape.members.find((member) => member.default)?.default;
  if (!declared) return undefined;
  const value = copyDeep(unlessThrown(() => declared.read()));
  if (chosen !== shape) {
    const { members } = chooseMembers(shape, (key) => read(value, [key]));
    if (!members.some((member) => member.node && chosen.members.includes(member))) return undefined;
  }
  return { value, isInput: () => declared.isInput?.(value) ?? true };
}
