import { expectType } from 'tsd';
import { envNames } from 'surepath';
import { a, type Config } from '../schemas.js';

type Row = {
  name: string;
  path: string;
  kind: string;
  required: boolean;
  default?: unknown;
  description?: string;
};

expectType<Row[]>(envNames(a<Config>()));
expectType<Row[]>(envNames(a<any>(), { prefix: 'APP', separator: undefined }));
// @ts-expect-error the prefix is an option
envNames(a<Config>(), 'APP');

export const names = <T extends object>(shape: T): string[] =>
  envNames(shape).map(({ name }) => name);
