// `npm start`: reads and writes a real GitHub payload, then shows what the compiler says to a typo.
import { readFileSync } from 'node:fs';
import { compile, createProject } from '../../test/support/compilers.js';
import './pull-request.js';

const typo = readFileSync(new URL('typo.ts', import.meta.url), 'utf8');
console.log(`\nCompiling typo.ts:\n\n${typo}`);
console.log(compile('6', createProject('tour', { 'typo.ts': typo }, { types: ['node'] })).output);
