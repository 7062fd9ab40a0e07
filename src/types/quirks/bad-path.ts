// The language has no way to raise an error of our own. But the compiler prints the type of a
// refused parameter, so a type argument can carry a sentence, and an editor offers the string
// members of that type as completions. A union is printed under its alias, and not as a long list
// of members, only if it comes straight from the branch of a conditional type.
//
//   type Checked<Path> = Path extends 'name' ? Path : BadPath<'no such key', 'name'>;
//   // '"nmae"' is not assignable to type 'BadPath<"no such key", "name">'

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

/** The parameter's type for a bad path: the message, and the paths to offer instead. */
export type BadPath<Message, Suggestions> = Suggestions | Refusal<Message>;
