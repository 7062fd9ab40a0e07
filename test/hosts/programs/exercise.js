/** Real reads and writes, repeated so that cached paths are used too. Every host must give the same. */
export function exercise(surepath) {
  const { findAll, flatten, get, has, PathError, set, setIn, unflatten, unset, update } = surepath;
  const shop = { items: [{ price: 3 }, { price: 4 }], opened: new Date(0), by: new Map() };
  for (let count = 0; count < 500; count++) {
    update(shop, 'totals.sum', (sum = 0) => sum + get(shop, `items.${count % 2}.price`));
  }
  set(shop, 'valueOf.toString', 'own');
  unset(shop, 'items.0');

  let refusal;
  try {
    set(shop, '__proto__.admin', true);
  } catch (error) {
    refusal = error instanceof PathError && error.reason;
  }
  return [
    shop.totals.sum,
    get(shop, 'valueOf.toString'),
    has(shop, 'opened.getTime') || has(shop, 'by.size'),
    get(setIn(Object.freeze({ a: [1] }), 'a.0', 2), 'a.-1'),
    findAll(shop, '**.price')[0].path,
    unflatten(flatten({ toString: [7] })).toString[0],
    surepath.withSeparator('/').get(shop, 'items/-1/price'),
    refusal,
  ].join(' ');
}
