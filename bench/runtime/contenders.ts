import { READS, SPREADS, WRITES, type Untyped } from './data.js';

export type Operation = (object: Untyped, path: Untyped, value?: unknown) => Untyped;

export interface Contender {
  load: () => Promise<Operation>;
  /** Turns a path into the argument that the operation takes, outside the timed loop. */
  prepare?: (path: string) => unknown;
}

export const FLOOR = 'by hand (floor)';

export function loadModule(name: string): Promise<Untyped> {
  return import(name === 'surepath' ? new URL('../../dist/index.js', import.meta.url).href : name);
}

function exported(module: string, name = 'default'): Contender {
  return { load: async () => (await loadModule(module))[name] };
}

function objectPath(name: string): Contender {
  return { load: async () => (await loadModule('object-path')).default[name] };
}

export const STRING_GETTERS: Record<string, Contender> = {
  surepath: exported('surepath', 'get'),
  lodash: exported('lodash/get.js'),
  'es-toolkit': exported('es-toolkit/compat', 'get'),
  'dot-prop': exported('dot-prop', 'getProperty'),
  dlv: exported('dlv'),
  'dot-path-value': exported('dot-path-value', 'getByPath'),
  'object-path': objectPath('get'),
};

function callPrepared(prepare: (path: string) => unknown): Contender {
  return { load: async () => (object, operation, value) => operation(object, value), prepare };
}

export const GETTERS: Record<string, Contender> = {
  ...STRING_GETTERS,
  'surepath accessor': callPrepared(
    async (path) => (await loadModule('surepath')).accessor()(path).get,
  ),
  [FLOOR]: callPrepared((path) => new Map(READS).get(path)),
};

export const SETTERS: Record<string, Contender> = {
  surepath: exported('surepath', 'set'),
  lodash: exported('lodash/set.js'),
  'es-toolkit': exported('es-toolkit/compat', 'set'),
  'dot-prop': exported('dot-prop', 'setProperty'),
  dset: exported('dset', 'dset'),
  'dot-path-value': exported('dot-path-value', 'setByPath'),
  'object-path': objectPath('set'),
  [FLOOR]: callPrepared((path) => new Map(WRITES).get(path)),
};

export const COPYING_SETTERS: Record<string, Contender> = {
  surepath: exported('surepath', 'setIn'),
  'lodash/fp': {
    load: async () => {
      const { default: set } = await loadModule('lodash/fp/set.js');
      return (object, path, value) => set(path, value, object);
    },
  },
  immer: {
    // At its fastest: a hand-written recipe, and no freezing.
    prepare: (path) => new Map(WRITES).get(path),
    load: async () => {
      const produce = await loadImmer();
      return (object, write, value) =>
        produce(object, (draft: unknown) => void write(draft, value));
    },
  },
  [FLOOR]: callPrepared((path) => SPREADS.get(path)),
};

async function loadImmer(): Promise<Operation> {
  const { produce, setAutoFreeze } = await loadModule('immer');
  setAutoFreeze(false);
  return produce;
}

/** Each takes a record from the paths of `WRITES` to values. */
export const PATCHERS: Record<string, Contender> = {
  surepath: exported('surepath', 'patchIn'),
  'lodash/fp': {
    load: async () => {
      const { default: set } = await loadModule('lodash/fp/set.js');
      return (object, changes) =>
        Object.keys(changes).reduce((copy, path) => set(path, changes[path], copy), object);
    },
  },
  immer: {
    load: async () => {
      const produce = await loadImmer();
      return (object, changes) =>
        produce(object, (draft: unknown) => {
          for (const [path, write] of WRITES) write(draft, changes[path]);
        });
    },
  },
};

export const PICKERS: Record<string, Contender> = {
  surepath: exported('surepath', 'pick'),
  lodash: exported('lodash/pick.js'),
  'es-toolkit': exported('es-toolkit/compat', 'pick'),
};

/** Removes the paths of `WRITES`. */
export function removeByHand({ sender, repository }: Untyped): void {
  delete sender.login;
  delete sender.id;
  delete repository.description;
  delete repository.owner.login;
  delete repository.owner.type;
}

export const PATH_OMITTERS: Record<string, Contender> = {
  surepath: exported('surepath', 'omit'),
  lodash: exported('lodash/omit.js'),
  'es-toolkit': exported('es-toolkit/compat', 'omit'),
};

export const OMITTERS: Record<string, Contender> = {
  ...PATH_OMITTERS,
  immer: {
    load: async () => {
      const produce = await loadImmer();
      return (object) => produce(object, removeByHand);
    },
  },
};

export const FLATTENERS: Record<string, Contender> = {
  surepath: exported('surepath', 'flatten'),
  flat: exported('flat', 'flatten'),
};

export const UNFLATTENERS: Record<string, Contender> = {
  surepath: exported('surepath', 'unflatten'),
  flat: exported('flat', 'unflatten'),
};
