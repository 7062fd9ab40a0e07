import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import { get, loadConfig, set, setIn, type Paths } from 'surepath';
import { a } from '../schemas.js';
import settings from './settings.json' with { type: 'json' };

export const User = z.object({
  id: z.string().brand('id'),
  address: z.object({ city: z.string() }).optional(),
  scores: z.record(z.string(), z.array(z.number())),
  contact: z.discriminatedUnion('by', [
    z.object({ by: z.literal('mail'), to: z.string() }),
    z.object({ by: z.literal('none') }),
  ]),
});
const user = a<z.infer<typeof User>>();
expectType<string | undefined>(get(user, 'address.city'));
expectType<number | undefined>(get(user, 'scores.chess.0'));
expectType<string | undefined>(get(user, 'contact.to'));
// @ts-expect-error a typo
get(user, 'address.ctiy');
// @ts-expect-error a branded string
get(user, 'id.length');

expectType<number>(get(settings, 'server.port'));
expectType<boolean | undefined>(get(settings, 'server.hosts.1.backup'));
// @ts-expect-error a typo
get(settings, 'server.prot');

const theme = { sizes: [4, 8], colours: { ink: '#000' } } as const;
expectType<8>(get(theme, 'sizes.-1'));
expectType<'#000'>(get(theme, 'colours.ink'));
setIn(theme, 'colours.ink', '#000');
// @ts-expect-error readonly
set(theme, 'colours.ink', '#000');

class Cart {
  private token = '';
  lines: { sku: string }[] = [];
  get summary() {
    return { count: this.lines.length, signedIn: this.token !== '' };
  }
}
expectType<number>(get(new Cart(), 'summary.count'));
// @ts-expect-error private
get(new Cart(), 'token');

type Stamped = { meta: { id: string } } & { meta: { at: Date } };
expectType<Date>(get(a<Stamped>(), 'meta.at'));
expectType<'meta' | 'meta.id' | 'meta.at'>(a<Paths<Stamped>>());
set(a<Stamped>(), 'meta.id', 'x');
// @ts-expect-error in neither part
get(a<Stamped>(), 'meta.by');

const Mail = z.object({
  mail: z.object({ port: z.string().transform(Number) }).prefault({ port: '1' }),
});
const names = { PORT: 'mail.port' } as const;
expectType<number>(loadConfig(Mail, { files: { file: { mail: { port: '2' } } }, names }).mail.port);
// @ts-expect-error a typo
loadConfig(Mail, { files: { file: { mail: { prot: '2' } } } });
expectType<number>(
  loadConfig(toStandardJsonSchema(v.object({ mail: v.object({ port: v.number() }) })), { names })
    .mail.port,
);
expectType<number>(loadConfig(type({ mail: { port: 'number = 1' } }), { names }).mail.port);
export const loadAny = <Settings extends z.ZodType<{ id: number }>>(schema: Settings): number =>
  loadConfig(schema).id;
