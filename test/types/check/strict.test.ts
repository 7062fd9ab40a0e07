// test/package/ runs the same program from the installed package, on every compiler.
import { expect, test } from 'vitest';
import { compile, createProject } from '../../support/compilers.js';
import { EVERYDAY_VERSION } from '../../support/scope.js';
import {
  DEFAULT_ERRORS,
  describeErrors,
  STRICT_ERRORS,
  STRICT_PROGRAM,
} from '../../support/strict-program.js';

const errorsWith = (entry) =>
  describeErrors(
    compile(
      EVERYDAY_VERSION,
      createProject('strict', { 'main.ts': STRICT_PROGRAM, 'entry.ts': entry }),
    ).errors,
  );

test('the strict entry refuses what would go unchecked or throw', () => {
  expect(errorsWith("import 'surepath/strict';")).toEqual(STRICT_ERRORS);
});

test('without it, only what is untyped compiles', () => {
  expect(errorsWith('')).toEqual(DEFAULT_ERRORS);
});
