import type { Compiler } from './compiler.js';
import { declarationsOf, isProperty, type Declaration } from './declarations.js';
import { keyAt, keysNamed, nodeAt, type Location } from './find.js';
import type { Key } from './keys.js';
import { each, type Task } from './task.js';

// The compiler knows which declarations are one property, as an interface's and its implementers'.
// So a key belongs to a search or a rename if a declaration of it is among the compiler's own results.

/** A key, with the declarations that it names. */
export interface Use {
  /** Of the project that it is in. */
  readonly compiler: Compiler;
  readonly key: Key;
  readonly declarations: readonly Declaration[];
}

/** What a request for references or a rename is about: a key in a path, or else a property. */
export interface Subject {
  /** Of the project that the cursor is in. */
  readonly compiler: Compiler;
  readonly name: string;
  readonly key: Key | undefined;
}

export function* subjectAt(
  compiler: Compiler,
  file: string,
  position: number,
): Task<Subject | undefined> {
  const key = yield* keyAt(compiler, file, position);
  const name = key?.name ?? (yield* propertyNameAt(compiler, file, position));
  return name === undefined ? undefined : { compiler, name, key };
}

export function* usesNamed(projects: readonly Compiler[], name: string): Task<Use[]> {
  const uses = yield* each(projects, function* (compiler) {
    return yield* each(yield* keysNamed(compiler, name), function* (key) {
      return { compiler, key, declarations: yield* declarationsOf(compiler, key) };
    });
  });
  return uses.flat();
}

/** The name of the property under the cursor. For anything else, no path is looked for. */
function* propertyNameAt(
  compiler: Compiler,
  fileName: string,
  position: number,
): Task<string | undefined> {
  const file = yield* compiler.fileNamed(fileName);
  const node = [position, position - 1]
    .map((at) => file && nodeAt(file, at))
    .find((found) =>
      compiler.is(
        found,
        'Identifier',
        'StringLiteral',
        'NumericLiteral',
        'NoSubstitutionTemplateLiteral',
      ),
    );
  if (!node) return undefined;
  if (compiler.is(node.parent, 'BindingElement', 'LiteralType')) return node.text;
  const symbol = yield* compiler.symbolAt(node);
  const declarations = symbol ? yield* compiler.declarationsOf(symbol) : [];
  return declarations.some((declaration) => isProperty(compiler, declaration)) ?
      node.text
    : undefined;
}

/** A test for whether a location touches one of some others, with or without its quotes. */
export function among(locations: readonly Location[]): (location: Location) => boolean {
  const byFile = new Map<string, Location[]>();
  for (const location of locations) {
    if (!byFile.get(location.file)?.push(location)) byFile.set(location.file, [location]);
  }
  return ({ file, start, end }) =>
    !!byFile.get(file)?.some((other) => other.start < end && start < other.end);
}

/** A file that is in two projects is searched twice. */
export function distinct<Found extends Location>(locations: readonly Found[]): Found[] {
  const seen = new Set<string>();
  return locations.filter(({ file, start }) => seen.size < seen.add(`${start} ${file}`).size);
}
