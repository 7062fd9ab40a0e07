// A trip form with nested rows, and one address sub-form used in two places. It saves only what changed.
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { accessorAt, formatPointer, toAccessor, type Change, type WritablePathTo } from 'surepath';
import { z } from 'zod';
import { createForm } from './create-form.js';

const Address = z.object({
  street: z.string(),
  city: z.string().min(1, 'Name a city'),
});
const Stop = z.object({
  address: Address,
  sights: z.array(z.string().min(1, 'Name a sight')),
});
const Trip = z.object({
  title: z.string(),
  days: z.number('Give a number').max(30, 'At most 30 days'),
  home: Address,
  stops: z.array(Stop).min(1, 'Add a stop'),
});
type Address = z.infer<typeof Address>;
type Stop = z.infer<typeof Stop>;
type Trip = z.infer<typeof Trip>;

const { Form, NumberField, Rows, TextField, TextInput } = createForm(Trip);

function AddressFields<const Path extends string>(props: {
  legend: string;
  name: WritablePathTo<Trip, Path, Address, 'createIn'>;
}): ReactElement {
  const address = toAccessor(props.name);
  return (
    <fieldset>
      <legend>{props.legend}</legend>
      <TextInput label="Street" field={accessorAt(address, 'street')} />
      <TextInput label="City" field={accessorAt(address, 'city')} />
    </fieldset>
  );
}

async function save(changes: Change<Trip>[]): Promise<void> {
  const patch = changes.map(({ op, path, value }) => ({ op, path: formatPointer(path), value }));
  const response = await fetch('/trip', {
    method: 'PATCH',
    headers: { 'content-type': 'application/json-patch+json' },
    body: JSON.stringify(patch),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
}

const blankStop: Stop = { address: { street: '', city: '' }, sights: [] };
const initial: Trip = {
  title: '',
  days: 1,
  home: { street: '', city: 'Oslo' },
  stops: [{ address: { street: '', city: 'Bergen' }, sights: ['Bryggen', 'Fløyen'] }],
};

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <Form initial={initial} save={save}>
    <TextField label="Title" name="title" />
    <NumberField label="Days" name="days" />
    <AddressFields legend="Home" name="home" />
    <Rows label="Stop" name="stops" blank={blankStop}>
      {(stop) => (
        <>
          <AddressFields legend="Address" name={`stops.${stop}.address`} />
          <Rows label="Sight" name={`stops.${stop}.sights`} blank="">
            {(sight) => <TextField label="Name" name={`stops.${stop}.sights.${sight}`} />}
          </Rows>
        </>
      )}
    </Rows>
  </Form>,
);

// @ts-expect-error a number is not text
export const wrong = <TextField label="Days" name="days" />;
