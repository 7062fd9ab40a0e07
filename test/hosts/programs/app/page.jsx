import * as surepath from 'surepath';
import { exercise } from '../exercise.js';
import { Client } from './client.jsx';

export default function Page() {
  return (
    <main>
      <p id="server">{exercise(surepath)}</p>
      <Client />
    </main>
  );
}
