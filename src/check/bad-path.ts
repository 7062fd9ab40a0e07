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
