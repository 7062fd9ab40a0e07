import type { Refusal } from '../quirks/bad-path.js';

export type Refuse<Message> = [Message] extends [never] ? never : Refusal<Message>;

// These take a check's result as an argument. Written into the condition, it would be worked out
// again without the constraints of any type parameters in the schema.

export type UnlessFaulty<Path, Faults> = [Faults] extends [never] ? Path : Faults;

/** `Checked` is a parameter type such as `ValidPath`. */
export type IfValid<Path, Checked, Result> = [Path] extends [Checked] ? Result : Checked;
