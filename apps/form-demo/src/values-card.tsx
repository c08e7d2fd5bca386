import { Card } from '@typefit/demo-kit/ui';
import { defineForm, describeField, type Field, field } from '@typefit/form';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { INPUTS } from '../shared/inputs.js';
import type { OrderInput } from '../shared/order-form.js';
import { useSettings } from './order/settings.js';
import { LINE_COLUMNS } from './steps/items-step.js';

const written = (value: unknown): string => {
  const file = value instanceof FileList ? value[0] : value;
  return file instanceof File ? `File(${file.name})` : (JSON.stringify(file) ?? 'undefined');
};

interface ReadingProps {
  name: string;
  input: Field;
  typed: unknown;
}

function Reading({ name, input, typed }: ReadingProps): ReactElement {
  const { context, words } = useSettings();
  const result = defineForm({ input }).validate({ input: typed }, context);
  const code = result.ok ? undefined : result.issues[0]?.code;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{written(typed)}</td>
      <td>
        {result.ok && 'input' in result.value && (
          <span className="parsed">{written(result.value.input)}</span>
        )}
        {result.ok && !('input' in result.value) && (
          <span className="tag">{words.values.dropped}</span>
        )}
        {code && <span className={code === 'required' ? 'tag' : 'tag bad'}>{code}</span>}
      </td>
    </tr>
  );
}

/** Every input but the passwords and the card number. */
export function ValuesCard(): ReactElement {
  const { orderForm, words } = useSettings();
  const values = useWatch<OrderInput>();
  const { method, reference } = values.payment ?? {};
  const { options: methods = [] } = describeField(orderForm, 'payment.method');

  const reading = (name: string, input: Field, typed: unknown): ReactElement => (
    <Reading key={name} name={name} input={input} typed={typed} />
  );
  const topLevel = (name: keyof typeof INPUTS & keyof typeof values): ReactElement =>
    reading(name, INPUTS[name], values[name]);

  return (
    <Card title={words.values.title}>
      <table className="readings">
        <thead>
          <tr>
            <th scope="col">{words.values.field}</th>
            <th scope="col">{words.values.typed}</th>
            <th scope="col">{words.values.parsed}</th>
          </tr>
        </thead>
        <tbody>
          {topLevel('userName')}
          {topLevel('email')}
          {values.lines?.flatMap((line, index) =>
            LINE_COLUMNS.map((name) => reading(`${index}.${name}`, INPUTS[name], line[name])),
          )}
          {topLevel('discount')}
          {topLevel('delivery')}
          {values.delivery === 'courier' && topLevel('address')}
          {topLevel('date')}
          {topLevel('attachment')}
          {reading('method', field.choice(methods), method)}
          {method === 'invoice' && reading('reference', INPUTS.reference, reference)}
          {topLevel('terms')}
        </tbody>
      </table>
      <p className="muted">{words.values.tip}</p>
    </Card>
  );
}
