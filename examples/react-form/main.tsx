// A trip form, with one address sub-form used in two places.
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { accessorAt, toAccessor, type WritablePathTo } from 'surepath';
import { z } from 'zod';
import { createForm } from './create-form.js';

const Address = z.object({
  street: z.string(),
  city: z.string().min(1, 'Name a city'),
});
const Trip = z.object({
  title: z.string(),
  days: z.number('Give a number').max(30, 'At most 30 days'),
  home: Address,
  stops: z.array(Address),
});
type Address = z.infer<typeof Address>;
type Trip = z.infer<typeof Trip>;

const { Form, NumberField, TextField, TextInput } = createForm(Trip);

function AddressFields<const Path extends string>(props: {
  legend: string;
  name: WritablePathTo<Trip, Path, Address>;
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

const initial: Trip = {
  title: '',
  days: 1,
  home: { street: '', city: 'Oslo' },
  stops: [{ street: '', city: '' }],
};

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <Form initial={initial}>
    <TextField label="Title" name="title" />
    <NumberField label="Days" name="days" />
    <AddressFields legend="Home" name="home" />
    <AddressFields legend="First stop" name="stops[0]" />
  </Form>,
);

// @ts-expect-error a number is not text
export const wrong = <TextField label="Days" name="days" />;
