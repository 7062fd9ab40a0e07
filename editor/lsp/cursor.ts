import type { Location as Place } from 'vscode-languageserver-protocol';
import { keyAt, locationOf } from '../core/keys/find.js';
import type { Key } from '../core/keys/keys.js';
import type { Location } from '../core/compiler/locations.js';
import { subjectAt, type Subject } from '../core/lookups/subject.js';
import { wait, type Task } from '../core/compiler/task.js';
import type { Request } from './request.js';

export function* keyUnderCursor({ params, projects, positions }: Request): Task<Key | undefined> {
  return yield* keyAt(
    projects.compiler,
    projects.file,
    yield* positions.offsetOf(projects.file, params.position),
  );
}

export function* subjectUnderCursor({
  params,
  projects,
  positions,
}: Request): Task<Subject | undefined> {
  return yield* subjectAt(
    projects.compiler,
    projects.file,
    yield* positions.offsetOf(projects.file, params.position),
  );
}

export function* rangeOfKey({ positions }: Request, key: Key): Task<Place['range'] | undefined> {
  return (yield* positions.toPlaces([locationOf(key)]))[0]?.range;
}

/** Puts a request to the compiler as if the cursor were somewhere else. */
export function* askAt<Result>(
  { positions, projects: { ask } }: Request,
  method: string,
  location: Location,
  more: object,
): Task<Result | undefined> {
  const [place] = yield* positions.toPlaces([location]);
  return (
    place &&
    (yield* wait(
      ask<Result>(method, {
        textDocument: { uri: place.uri },
        position: place.range.start,
        ...more,
      }),
    ))
  );
}

export function* referencesAt(request: Request, location: Location): Task<Location[]> {
  const places = yield* askAt<Place[]>(request, 'textDocument/references', location, {
    context: { includeDeclaration: true },
  });
  return yield* request.positions.toLocations(places ?? []);
}
