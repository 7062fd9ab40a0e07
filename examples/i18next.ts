// A typed `t` over i18next, for a catalogue whose keys hold dots and colons.
import { createInstance } from 'i18next';
import { withSeparator, type Paths } from 'surepath';

const en = {
  cart: { 'Total: {{sum}}': 'Total: {{sum}}', 'Sold out.': 'Sold out.' },
  sizes: { 'width [cm]': 'Width in centimetres' },
  errors: { 0: 'You are offline', 404: 'Not found' },
};
type Key = Paths<typeof en, { separator: '|'; leavesOnly: true }>;

const i18n = createInstance();
await i18n.init({
  lng: 'en',
  keySeparator: '|',
  nsSeparator: false,
  resources: { en: { translation: en } },
});
const { parsePath } = withSeparator('|');

export function t(key: Key, values: Record<string, string | number> = {}): string {
  // i18next knows no escapes, so the keys are joined again without them.
  return i18n.t(parsePath(key).join('|'), { replace: values });
}

console.log(t('cart|Total: {{sum}}', { sum: 12 }));
console.log(t('cart|Sold out.'));
console.log(t('sizes|width \\[cm\\]'));
console.log(t('errors|\\0'));

// @ts-expect-error a group of messages is not a message
export const group = (): string => t('cart');
