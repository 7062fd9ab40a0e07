import config from '../../examples/playground/config.ts?raw';
import database from '../../examples/database.ts?raw';
import form from '../../examples/form.ts?raw';
import pullRequest from '../../examples/tour/pull-request.ts?raw';
import query from '../../examples/query.ts?raw';
import secrets from '../../examples/playground/secrets.ts?raw';
import store from '../../examples/store.ts?raw';
import table from '../../examples/table.ts?raw';
import translate from '../../examples/translate.ts?raw';
import typo from '../../examples/tour/typo.ts?raw';

/** The menu. The page opens on the first. */
export const EXAMPLES: Record<string, string> = {
  'A typo': typo,
  Config: config,
  Translations: translate,
  'A posted form': form,
  'Paths from a client': query,
  'Table columns': table,
  'A store': store,
  'A database update': database,
  'Secrets in errors': secrets,
  PullRequestEvent: pullRequest,
};

/** The `process.env` of the examples that read one. Every other program gets an empty one. */
export const ENVIRONMENTS: Record<string, Record<string, string>> = {
  Config: { APP__DB__PASSWORD: 'secret', APP__DB__POOL_SIZE: '20' },
};
