import { accepted, type Claim, type Subject } from './claim.js';

/** A dotted literal tries the fast path first. With `trim`, the same text always takes the full walk. */
export function fastPathClaims({ name }: Subject, names: string[]): Claim[] {
  // Not escaped, so that a key with a dot or a bracket in it tempts the fast path.
  const text = names.join('.');
  if (text.includes(' ')) return [];
  const path = JSON.stringify(text);
  const answers = (syntax: string): string[] => [
    `Get<${name}, ${path}${syntax}>`,
    `SetValue<${name}, ${path}${syntax}>`,
    `Takes<ValidPath<${name}, ${path}${syntax}>, ${path}>`,
    ...['set', 'trySet', 'setIn'].map(
      (operation) => `Takes<WritablePath<${name}, ${path}, '${operation}'${syntax}>, ${path}>`,
    ),
  ];
  const [short, full] = [answers(''), answers(", { separator: '.'; trim: true }")];
  return short.map((answer, index) =>
    accepted(
      `true satisfies Agree<${answer}, ${full[index]}>;`,
      'the fast path and the full walk disagree',
    ),
  );
}
