// Form components for any model. Each field's name is checked against the model and the input's type.
import { createContext, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { fieldName, parsePath, toAccessor, type Accessor, type WritablePathTo } from 'surepath';
import type { ZodType } from 'zod';

type Field<Model, Value> = Accessor<Model, Value | undefined, Value>;

interface Form<Model> {
  Form: (props: { initial: Model; children: ReactNode }) => ReactElement;
  TextField: <const Path extends string>(props: {
    label: string;
    name: WritablePathTo<Model, Path, string>;
  }) => ReactElement;
  NumberField: <const Path extends string>(props: {
    label: string;
    name: WritablePathTo<Model, Path, number>;
  }) => ReactElement;
  /** For a sub-form, which has an accessor and no name. */
  TextInput: (props: { label: string; field: Field<Model, string> }) => ReactElement;
}

interface State<Model> {
  model: Model;
  change: (next: (model: Model) => Model) => void;
  errors: Map<string, string>;
}

export function createForm<Model>(schema: ZodType<Model>): Form<Model> {
  const Context = createContext<State<Model> | undefined>(undefined);

  function Input<Value extends string | number>(props: {
    label: string;
    type: string;
    field: Field<Model, Value>;
    read: (input: HTMLInputElement) => Value;
  }): ReactElement {
    const form = useContext(Context);
    if (!form) throw new Error('A field must be inside its Form');
    const { label, type, field, read } = props;
    // One spelling for `stops[0].city` and for an issue's path.
    const name = fieldName(parsePath(field.path));
    const value = field.get(form.model);
    return (
      <label>
        {label}
        <input
          name={name}
          type={type}
          value={Number.isNaN(value) ? '' : (value ?? '')}
          onChange={({ target }) => {
            const typed = read(target);
            form.change((model) => field.setIn(model, typed));
          }}
        />
        {form.errors.has(name) && <span role="alert">{form.errors.get(name)}</span>}
      </label>
    );
  }

  const TextInput: Form<Model>['TextInput'] = (props) => (
    <Input {...props} type="text" read={(input) => input.value} />
  );

  return {
    Form({ initial, children }) {
      const [model, change] = useState(initial);
      const issues = schema.safeParse(model).error?.issues ?? [];
      const errors = new Map(issues.map(({ path, message }) => [fieldName(path), message]));
      return (
        <Context value={{ model, change, errors }}>
          {children}
          <output>{JSON.stringify(model)}</output>
        </Context>
      );
    },
    TextField: ({ label, name }) => <TextInput label={label} field={toAccessor(name)} />,
    NumberField: ({ label, name }) => (
      <Input
        label={label}
        type="number"
        field={toAccessor(name)}
        read={(input) => input.valueAsNumber}
      />
    ),
    TextInput,
  };
}
