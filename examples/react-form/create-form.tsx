// Form components for any model. Each field's name is checked against the model and the input's type.
import { createContext, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { fieldName, toAccessor, type Change, type WritablePathTo } from 'surepath';
import type { ZodType } from 'zod';
import { useDraft, type Draft } from './use-draft.js';

/** Typing into an optional group creates it, and the schema then reports the fields that it lacks. */
interface Field<Model, Value> {
  path: string;
  get: (model: Model) => Value | undefined;
  setIn: (model: Model, value: Value, options: { create: true }) => Model;
}

interface Form<Model> {
  Form: (props: {
    initial: Model;
    save: (changes: Change<Model>[]) => Promise<void>;
    children: ReactNode;
  }) => ReactElement;
  TextField: <const Path extends string>(props: {
    label: string;
    name: WritablePathTo<Model, Path, string, 'createIn'>;
  }) => ReactElement;
  NumberField: <const Path extends string>(props: {
    label: string;
    name: WritablePathTo<Model, Path, number, 'createIn'>;
  }) => ReactElement;
  /** For a sub-form, which has an accessor and no name. */
  TextInput: (props: { label: string; field: Field<Model, string> }) => ReactElement;
  Rows: <const Path extends string, Row>(props: {
    label: string;
    name: WritablePathTo<Model, Path, Row[], 'createIn'>;
    blank: Row;
    children: (index: number) => ReactNode;
  }) => ReactElement;
}

interface State<Model> extends Draft<Model> {
  /** By `fieldName`, which is also how the fields are named. */
  errors: Map<string, string>;
}

export function createForm<Model extends object>(schema: ZodType<Model>): Form<Model> {
  const Context = createContext<State<Model> | undefined>(undefined);

  function useForm(): State<Model> {
    const form = useContext(Context);
    if (!form) throw new Error('A field must be inside its Form');
    return form;
  }

  function Problem({ name }: { name: string }): ReactNode {
    const message = useForm().errors.get(name);
    return (
      message && (
        <span role="alert" data-name={name}>
          {message}
        </span>
      )
    );
  }

  function Input<Value extends string | number>(props: {
    label: string;
    type: string;
    field: Field<Model, Value>;
    read: (input: HTMLInputElement) => Value;
  }): ReactElement {
    const { model, saved, edit } = useForm();
    const { label, type, field, read } = props;
    const value = field.get(model);
    return (
      <label>
        {label}
        <input
          name={field.path}
          type={type}
          value={Number.isNaN(value) ? '' : (value ?? '')}
          onChange={({ target }) => {
            const typed = read(target);
            edit((last) => field.setIn(last, typed, { create: true }), field.path);
          }}
        />
        {!Object.is(value, field.get(saved)) && <mark>changed</mark>}
        <Problem name={field.path} />
      </label>
    );
  }

  const TextInput: Form<Model>['TextInput'] = (props) => (
    <Input {...props} type="text" read={(input) => input.value} />
  );

  function List<Row>(props: {
    label: string;
    field: Field<Model, Row[]>;
    blank: Row;
    children: (index: number) => ReactNode;
  }): ReactElement {
    const { model, edit } = useForm();
    const { label, field, blank, children } = props;
    const rows = field.get(model) ?? [];
    const button = (text: string, next: (rows: Row[]) => Row[], disabled = false): ReactElement => (
      <button
        type="button"
        disabled={disabled}
        onClick={() =>
          edit((last) => field.setIn(last, next(field.get(last) ?? []), { create: true }))
        }
      >
        {text}
      </button>
    );
    return (
      <div>
        {/* The inputs keep no state of their own, so a position serves as a key. */}
        {rows.map((_, index) => (
          <fieldset key={index}>
            <legend>{`${label} ${index + 1}`}</legend>
            {children(index)}
            {button(`Move ${label} up`, (all) => movedUp(all, index), !index)}
            {button(`Remove ${label}`, (all) => all.filter((_, other) => other !== index))}
          </fieldset>
        ))}
        {button(`Add ${label}`, (all) => [...all, blank])}
        <Problem name={field.path} />
      </div>
    );
  }

  return {
    Form({ initial, save, children }) {
      const draft = useDraft(initial);
      const [status, setStatus] = useState<'' | 'Saving' | 'Not saved'>('');
      const { model, changes, undo, markSaved } = draft;
      const issues = schema.safeParse(model).error?.issues ?? [];
      const errors = new Map(issues.map(({ path, message }) => [fieldName(path), message]));

      async function submit(): Promise<void> {
        setStatus('Saving');
        try {
          await save(changes);
          // What was typed meanwhile still counts as changed.
          markSaved(model);
          setStatus('');
        } catch {
          setStatus('Not saved');
        }
      }

      return (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            void submit();
          }}
        >
          <Context value={{ ...draft, errors }}>{children}</Context>
          <button type="button" disabled={!undo} onClick={undo}>
            Undo
          </button>
          <button disabled={!changes.length || errors.size > 0 || status === 'Saving'}>Save</button>
          <output>{status}</output>
        </form>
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
    Rows: ({ name, ...props }) => <List {...props} field={toAccessor(name)} />,
  };
}

function movedUp<Row>(rows: Row[], index: number): Row[] {
  const pair = rows.slice(index - 1, index + 1).reverse();
  return [...rows.slice(0, index - 1), ...pair, ...rows.slice(index + 1)];
}
