// A typed `t('key')` that takes only the string leaves of a message catalogue.
import { toAccessor, type ValidPathTo } from 'surepath';

const messages = {
  cart: { title: 'Your cart', items: { one: 'One item', other: '{count} items' } },
  checkout: { pay: 'Pay now' },
};

function t<const Key extends string>(
  key: ValidPathTo<typeof messages, Key, string>,
  values: Record<string, string | number> = {},
): string {
  return toAccessor(key)
    .get(messages)
    .replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

console.log(t('cart.title'));
console.log(t('cart.items.other', { count: 3 }));

// @ts-expect-error a group of messages is not a message
export const group = (): string => t('cart.items');
