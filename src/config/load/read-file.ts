import { fieldName } from '../../core/convert/field-name.js';
import { isPlainObject, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { refuse } from '../../core/errors/failure.js';
import { kindOf, quote } from '../../core/errors/wording.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { Limit } from '../../core/path/limits.js';
import { forOwnConversions } from '../env/convert-json.js';
import { holeAt } from '../input/blanks.js';
import type { Report } from '../input/lay-over.js';
import { nearDeclared } from '../shapes/near-declared.js';
import type { Shape } from '../shapes/shape.js';

/**
 * What a parsed file sets: a copy without the keys that the shape lacks, which are reported, and
 * without the `null` that YAML gives for a section whose lines are all comments.
 */
export function settingsInFile(
  file: unknown,
  name: string,
  root: Shape,
  report: Report,
): Container {
  if (file == null) return {};
  if (!isPlainObject(file)) {
    refuse([], `Expected a plain object as the parsed file ${quote(name)}, got ${kindOf(file)}`);
  }
  const keys: (string | number)[] = [];
  let values = 0;

  const below = (key: string | number, child: unknown, shape: Shape | undefined): unknown => {
    if (++values > Limit.Settings || keys.length >= Limit.Depth) {
      const size = `over ${Limit.Settings} values or ${Limit.Depth} levels, or contains itself`;
      refuse([], `The file ${quote(name)} has ${size}`, 'limit');
    }
    keys.push(key);
    const copied =
      Array.isArray(child) ?
        Array.from(child, (item, index) => below(index, item, shape?.element(index)))
      : isPlainObject(child) ? readGroup(child, shape)
      : child;
    keys.pop();
    return copied;
  };

  const readGroup = (group: Container, shape: Shape | undefined): Container => {
    // An empty group of a template has no key that could be misspelt.
    const isClosed = shape?.allows('object') && (!shape.isTemplate || shape.declared().size);
    const copied = {};
    for (const [key, child] of Object.entries(group)) {
      const next = shape?.field(key);
      if (isForbiddenKey(key)) report([...keys, key], 'unsafe', 'is never a setting');
      else if (shape && !next && isClosed) {
        if (keys.length || key !== '$schema') {
          report([...keys, key], 'missing', noSetting(key, shape));
        }
      } else if (child !== undefined && (child !== null || takesNull(key, shape))) {
        const value = below(key, child, next);
        // A section whose keys are all blank sets nothing either.
        if (!isEmptyGroup(value) || isEmptyGroup(child)) putOwn(copied, key, value);
      }
    }
    return copied;
  };

  /** A declared key that seems to allow anything may be a date, which `null` would turn into 1970. */
  const takesNull = (key: string, group: Shape | undefined): boolean => {
    const shape = group?.field(key);
    if (!shape || holeAt(shape, () => [...keys, key]) === null) return true;
    return shape.allows('any') && (shape.isTemplate || !group?.declared().has(key));
  };

  const noSetting = (key: string, shape: Shape): string => {
    const near = nearDeclared(shape, key);
    return `is no setting${near ? `; did you mean ${quote(fieldName([...keys, near]))}?` : ''}`;
  };

  return forOwnConversions(readGroup(file, root), root) as Container;
}

function isEmptyGroup(value: unknown): boolean {
  return isPlainObject(value) && !Object.keys(value).length;
}
