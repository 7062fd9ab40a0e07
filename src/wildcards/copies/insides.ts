import { hasMethod, shownBy } from '../../core/data/appearance.js';
import { heldEntries } from '../../core/data/children.js';
import { collectionKindOf } from '../../core/data/collections.js';
import {
  isContainer,
  isLocalPlainObject,
  isObject,
  type Container,
} from '../../core/data/container.js';
import { Contents } from '../search/contents.js';
import type { Cursor } from '../search/cursor.js';

/** The slot of a step into an object's JSON, for messages. */
export const JSON_FORM = 'toJSON()';

/** What a copy searches of each value. It gives the same node for a value each time, so that cycles end. */
export class Insides {
  private contents: Map<object, Container> | undefined;
  private jsonForms: Map<object, Container | undefined> | undefined;

  /** A container, or the contents of a collection. With a cursor, only `**` opens one. */
  nodeFor(value: unknown, cursor?: Cursor): Container | undefined {
    if (!isObject(value)) return undefined;
    if (Array.isArray(value) || isLocalPlainObject(value)) return value;
    const kind = (cursor?.hasAnyDepth ?? true) && collectionKindOf(value);
    if (!kind) return isContainer(value) ? value : undefined;
    this.contents ??= new Map();
    if (!this.contents.has(value)) this.contents.set(value, new Contents(value, kind) as never);
    return this.contents.get(value);
  }

  /** What an object's `toJSON` gives, which may show what no field has. Only `**` looks at that. */
  jsonFormOf(node: Container, cursor: Cursor): Container | undefined {
    if (!cursor.hasAnyDepth || !hasMethod(node, 'toJSON')) return undefined;
    this.jsonForms ??= new Map();
    if (!this.jsonForms.has(node)) {
      const json = shownBy(node, 'toJSON');
      this.jsonForms.set(node, json === node ? undefined : this.nodeFor(json));
    }
    return this.jsonForms.get(node);
  }

  /** The nodes that a node holds, whatever the patterns say. No getter runs. */
  heldBy(node: Container): { slot: PropertyKey; value: unknown; child: Container }[] {
    const entries: [PropertyKey, unknown][] =
      node instanceof Contents ?
        Array.from({ length: node.size }, (_, slot) => [slot, node[slot]])
      : heldEntries(node);
    return entries.flatMap(([slot, value]) => {
      const child = this.nodeFor(value);
      return child ? [{ slot, value, child }] : [];
    });
  }
}
