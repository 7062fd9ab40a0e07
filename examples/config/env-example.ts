// Prints the .env.example of the settings. A test compares the committed file with it.
import { envNames } from 'surepath';
import { naming, Settings } from './settings.js';

const comment = (text: string): string => text.replace(/^/gm, '# ');

// A blank variable is unset, so the file changes nothing until it is filled in.
for (const { name, kind, required, description, default: value } of envNames(Settings, naming)) {
  const notes = [
    kind,
    required && 'required',
    value !== undefined && `default ${JSON.stringify(value)}`,
  ];
  if (description) console.log(comment(description));
  console.log(comment(notes.filter(Boolean).join(', ')));
  console.log(`${name.includes('<') ? '# ' : ''}${name}=\n`);
}
