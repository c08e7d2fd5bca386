import { Card } from '@typefit/demo-kit/ui';
import { defineForm, type Field, type FormContext } from '@typefit/form';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { INPUTS } from '../shared/order.js';
import type { OrderForm } from './use-order-form.js';

interface ReadingProps {
  name: string;
  input: Field;
  typed: unknown;
  context: FormContext;
}

function Reading({ name, input, typed, context }: ReadingProps): ReactElement {
  const result = defineForm({ input }).validate({ input: typed }, context);
  const code = result.ok ? undefined : result.issues[0]?.code;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{JSON.stringify(typed)}</td>
      <td>
        {result.ok && 'input' in result.value && (
          <span className="parsed">{JSON.stringify(result.value.input) ?? 'undefined'}</span>
        )}
        {result.ok && !('input' in result.value) && <span className="tag">dropped</span>}
        {code && <span className={code === 'required' ? 'tag' : 'tag bad'}>{code}</span>}
      </td>
    </tr>
  );
}

interface ValuesCardProps {
  control: OrderForm['control'];
  context: FormContext;
}

export function ValuesCard({ control, context }: ValuesCardProps): ReactElement {
  const values = useWatch({ control });
  const reading = (name: string, input: Field, typed: unknown): ReactElement => (
    <Reading key={name} name={name} input={input} typed={typed} context={context} />
  );
  const topLevel = (name: keyof typeof INPUTS & keyof typeof values): ReactElement =>
    reading(name, INPUTS[name], values[name]);

  return (
    <Card title="Typed and parsed">
      <table className="readings">
        <thead>
          <tr>
            <th scope="col">Field</th>
            <th scope="col">Typed</th>
            <th scope="col">Parsed</th>
          </tr>
        </thead>
        <tbody>
          {topLevel('userName')}
          {topLevel('email')}
          {values.lines?.flatMap((line, index) =>
            (['product', 'quantity', 'price'] as const).map((name) =>
              reading(`${index}.${name}`, INPUTS[name], line[name]),
            ),
          )}
          {topLevel('discount')}
          {topLevel('delivery')}
          {values.delivery === 'courier' && topLevel('address')}
          {topLevel('date')}
          {topLevel('terms')}
        </tbody>
      </table>
      <p className="muted">
        Try a price of <code>1,5</code>, or <code>1.234</code> in French. Reload to get your draft
        back.
      </p>
    </Card>
  );
}
