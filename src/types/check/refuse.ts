import type { Refusal } from '../quirks/bad-path.js';

/** A `Refusal` if there is a message. */
export type RefusalIfAny<Message> = [Message] extends [never] ? never : Refusal<Message>;

// These take a check's result as an argument. Written into the condition, it would be worked out
// again without the constraints of any type parameters in the schema.

export type PathOrErrors<Path, Errors> = [Errors] extends [never] ? Path : Errors;

/** `Checked` is a parameter type such as `ValidPath`. */
export type IfValid<Path, Checked, Result> = [Path] extends [Checked] ? Result : Checked;
