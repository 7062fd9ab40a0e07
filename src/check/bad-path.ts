/**
 * A type that no value has. The compiler prints its message when it refuses an argument.
 *
 * @example
 * ```ts
 * const id = accessor<{ readonly id: number }>()('id');
 * id.set({ id: 1 }, 2); // error: Refusal<"'id' is readonly; use setIn to change a copy">
 * ```
 */
export interface Refusal<Message> {
  readonly '~refused': Message;
}

/**
 * The parameter's type for a bad path. The compiler prints this alias, message first, and editors
 * offer the suggestions. It keeps its name only when it comes straight from a conditional branch.
 */
export type BadPath<Message, Suggestions> = Suggestions | Refusal<Message>;

export type Refuse<Message> = [Message] extends [never] ? never : Refusal<Message>;

// These take a check's result as an argument. Written into the condition, it would be worked out
// again without the constraints of any type parameters in the schema.

export type UnlessFaulty<Path, Faults> = [Faults] extends [never] ? Path : Faults;

/** `Checked` is a parameter type such as `ValidPath`. */
export type IfValid<Path, Checked, Result> = [Path] extends [Checked] ? Result : Checked;
