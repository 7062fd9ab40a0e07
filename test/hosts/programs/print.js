import * as surepath from 'surepath';
import { exercise } from './exercise.js';

console.log(exercise(surepath));
