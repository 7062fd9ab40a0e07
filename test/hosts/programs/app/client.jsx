'use client';

import * as surepath from 'surepath';
import { exercise } from '../exercise.js';

export function Client() {
  return <p id="client">{exercise(surepath)}</p>;
}
