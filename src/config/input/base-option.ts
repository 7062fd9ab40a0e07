import type { Container } from '../../core/data/container.js';
import { assertPlain } from '../../core/errors/assert-plain.js';
import { optionNamed } from '../../read/options.js';

export function baseIn(options: unknown): Container | undefined {
  const base = optionNamed(options, 'base');
  if (base !== undefined) assertPlain(base, 'the base');
  return base;
}
