import type ts from 'typescript';
import type { Compiler } from '../core/compiler/compiler.js';
import type { Location } from '../core/compiler/locations.js';
import type { Spans } from './spans.js';

export interface Request {
  readonly compiler: Compiler;
  /** The service below ours. */
  readonly service: ts.LanguageService;
  readonly spans: Spans;
  /** As tsserver gave it. */
  readonly position: number;
  /** In the compiler's text. */
  readonly cursor: Location;
}
