// Each row of "Pass a path to another library". MongoDB's is in test/hosts/mongodb.test.ts.
import { constructTable, tableFeatures } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import jsonPatch from 'fast-json-patch';
import { createInstance } from 'i18next';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { accessor, formatPointer, get, parsePath, paths, withSeparator } from 'surepath';
import { compile, createProject } from '../support/compilers.js';

const plain = (path) => parsePath(path).join('.');
const data = {
  list: ['first', 'last'],
  by: { 0: 'zero', 404: 'id', 'a.b': 'dot', 'c[d]': 'brackets', 'e:f': 'colon', "g's": 'quote' },
};

/** The values of `data` that a reader does not find. */
const missedBy = (read) =>
  paths(data).flatMap((path) => (read(path) === get(data, path) ? [] : get(data, path)));

describe('i18next', () => {
  async function translator(options) {
    const resources = { en: { translation: data } };
    return createInstance().init({ lng: 'en', resources, ...options });
  }

  test('reads no escape and no bracket, and takes a colon for a namespace', async () => {
    const t = await translator();
    expect(missedBy((path) => t(path))).toEqual(['zero', 'dot', 'brackets', 'colon']);
    expect(t('list[1]')).toBe('list[1]');
    expect(missedBy((path) => t(plain(path)))).toEqual(['colon']);
  });

  test('finds every key with another separator and without namespaces', async () => {
    const t = await translator({ keySeparator: '|', nsSeparator: false });
    const bar = withSeparator('|');
    expect(bar.paths(data).map((path) => t(bar.parsePath(path).join('|')))).toEqual(
      paths(data).map((path) => get(data, path)),
    );
  });

  test('has types of its own that know plurals, which Paths does not', () => {
    const source = `import i18next from 'i18next'; import type { Paths } from 'surepath';
      type En = { items_one: 'An item'; items_other: 'Items' };
      declare module 'i18next' { interface CustomTypeOptions { resources: { translation: En } } }
      i18next.t('items', { count: 2 });
      i18next.t('itmes', { count: 2 });
      'items' satisfies Paths<En>;`;
    const { errors } = compile('7', createProject('i18next-types', { 'main.ts': source }));
    expect(errors.map(({ line }) => line)).toEqual([5, 6]);
  });
});

describe('react-hook-form', () => {
  const formOf = (defaultValues) => createFormControl({ defaultValues });

  test('reads no escape, and cannot name a key with a dot, a bracket or a quote', () => {
    const { getValues } = formOf(data);
    expect(missedBy((path) => getValues(path))).toEqual(['zero', 'dot', 'brackets', 'quote']);
    expect(missedBy((path) => getValues(plain(path)))).toEqual(['dot', 'brackets', 'quote']);
    expect([getValues('list[1]'), getValues('list.-1')]).toEqual(['last', undefined]);
  });

  test('makes a missing parent an array for any number, unless the default values have the object', () => {
    const [bare, prepared] = [formOf({}), formOf({ seats: {} })];
    for (const form of [bare, prepared]) {
      form.subscribe({ formState: { values: true }, callback() {} });
      form.setValue(plain('seats.507'), 'Ada');
    }
    expect(bare.getValues('seats')).toHaveLength(508);
    expect(prepared.getValues('seats')).toEqual({ 507: 'Ada' });
  });
});

describe('TanStack Table', () => {
  function cellOf(column) {
    const features = tableFeatures({ coreReactivityFeature: storeReactivityBindings() });
    const table = constructTable({ features, data: [data], columns: [column] });
    const [cell] = table.getRowModel().rows[0].getAllCells();
    return { id: cell.column.id, value: cell.getValue() };
  }

  test('splits an accessorKey at dots and nothing else, and changes them in the id', () => {
    const read = (path) => cellOf({ accessorKey: path }).value;
    expect(missedBy(read)).toEqual(['zero', 'dot', 'brackets']);
    expect([read('list[1]'), read('list.-1')]).toEqual([undefined, undefined]);
    expect(cellOf({ accessorKey: 'list.0' }).id).toBe('list_0');
  });

  test('reads every path through an accessor, and keeps it as the id', () => {
    for (const path of [...paths(data), 'list[1]', 'list.-1', 'list.5']) {
      const field = accessor()(path);
      expect(cellOf({ id: field.path, accessorFn: field.get })).toEqual({
        id: path,
        value: get(data, path),
      });
    }
  });
});

test('JSON Patch finds every key by its pointer', () => {
  expect(missedBy((path) => jsonPatch.getValueByPointer(data, formatPointer(path)))).toEqual([]);
  expect(jsonPatch.getValueByPointer(data, formatPointer('list.-1'))).toBeUndefined();
});
