import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import 'ses';
import { exercise } from './exercise.js';

lockdown();

// Both the package and its caller are evaluated inside, where there is no randomness and no clock.
const module = { exports: {} };
const compartment = new Compartment({ globals: { module }, __options__: true });
compartment.evaluate(readFileSync(createRequire(import.meta.url).resolve('surepath'), 'utf8'));
console.log(compartment.evaluate(`(${exercise})(module.exports)`));
