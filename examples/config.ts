// Config from defaults, a JSON file, and variables such as APP__DB__PASSWORD and APP__ORIGINS=a,b.
import { fromEnv, merge, view } from 'surepath';
import * as v from 'valibot';
import file from './config.json' with { type: 'json' };

const defaults = {
  db: { host: 'localhost', poolSize: 5, password: '' },
  origins: ['http://localhost'],
};
const Secret = v.pipe(v.string(), v.nonEmpty('Set this secret'));
const Settings = v.strictObject({
  db: v.strictObject({ host: v.string(), poolSize: v.number(), password: Secret }),
  origins: v.array(v.pipe(v.string(), v.url())),
});

const merged = fromEnv(defaults, process.env, { prefix: 'APP', base: merge(defaults, file) });
// An error from `parse` would carry the settings, and so the secret, into the log.
const checked = v.safeParse(Settings, merged);
if (!checked.success) throw new Error(v.summarize(checked.issues));
const config = view(checked.output);

console.log(config.get('db.host'), config.get('db.poolSize'), config.get('origins').join());
