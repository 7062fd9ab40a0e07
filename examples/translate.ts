// A typed `t('key')` that takes only the leaves of a message catalogue.
import { get, type Paths } from 'surepath';

const messages = {
  cart: { title: 'Your cart', items: { one: 'One item', other: '{count} items' } },
  checkout: { pay: 'Pay now' },
};

type MessageKey = Paths<typeof messages, { leavesOnly: true }>;

function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  return get(messages, key).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(values[name] ?? placeholder),
  );
}

console.log(t('cart.title'));
console.log(t('cart.items.other', { count: 3 }));

// @ts-expect-error a group of messages is not a message
export const group: MessageKey = 'cart.items';
