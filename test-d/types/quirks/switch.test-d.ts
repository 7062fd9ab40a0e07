// An indexed type resolves through the constraint of its index
import type { No, Switch, Yes } from '../../../src/types/quirks/switch.js';

export const yes = <Flag extends Yes>(): Switch<'no', 'yes'>[Flag] => 'yes';
// @ts-expect-error the constraint picks the other member
export const no = <Flag extends No>(): Switch<'no', 'yes'>[Flag] => 'yes';
