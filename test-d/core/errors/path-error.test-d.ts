import { expectType } from 'tsd';
import type { PathError } from 'surepath';
import { a } from '../../schemas.js';

// Users switch over the reasons.
expectType<
  | 'malformed'
  | 'limit'
  | 'missing'
  | 'leaf'
  | 'index'
  | 'readonly'
  | 'unsafe'
  | 'callback'
  | 'conflict'
  | 'cycle'
  | 'usage'
>(a<PathError>().reason);
