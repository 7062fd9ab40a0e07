import { keep, recall } from './drafts.js';

/** What the page's address holds, so that a link shares it. */
export interface Link {
  example: string | undefined;
  /** Only if `example` is a link's own place: the example that its code began as. */
  origin: string | undefined;
  /** Only once it differs from the example. */
  code: string | undefined;
  isStrict: boolean;
}

const OFF = ['off', 'false', 'no', '0'];
const LAST_ADDRESS = 'address';
// Chromium opens no address of over 2 MB, and other browsers stop sooner.
const MOST_CHARACTERS = 1_000_000;

export function readLink(): Link {
  const fields = new URLSearchParams(location.hash.slice(1));
  return {
    example: fields.get('example') ?? undefined,
    origin: fields.get('origin') ?? undefined,
    code: fields.get('code') ?? undefined,
    isStrict: !OFF.includes(fields.get('strict')?.toLowerCase() ?? 'off'),
  };
}

/** After a reload it is, and then the drafts may be newer than its code. */
export function isOwnLink(): boolean {
  return recall(LAST_ADDRESS) === location.hash;
}

/** Into the fragment, which is never sent to a server. Tells whether the code fitted. */
export function writeLink({ example, origin, code, isStrict }: Link): boolean {
  const fields = new URLSearchParams();
  if (example !== undefined) fields.set('example', example);
  if (origin) fields.set('origin', origin);
  if (isStrict) fields.set('strict', 'on');
  if (code !== undefined) fields.set('code', code);
  const fits = String(fields).length <= MOST_CHARACTERS;
  if (!fits) fields.delete('code');
  history.replaceState(null, '', `#${fields}`);
  keep(LAST_ADDRESS, location.hash);
  return fits;
}
