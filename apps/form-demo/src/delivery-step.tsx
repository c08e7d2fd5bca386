import type { ReactElement } from 'react';
import { TextField } from './text-field.js';
import type { OrderForm } from './use-order-form.js';

const METHODS = [
  { value: 'pickup', name: 'Pick up at the shop' },
  { value: 'courier', name: 'Send by courier' },
];

export function DeliveryStep({ form, locale }: { form: OrderForm; locale: string }): ReactElement {
  const { getFieldProps, getErrorProps, watch } = form;
  const { id, ...delivery } = getFieldProps('delivery');
  const example = new Date(2030, 11, 31).toLocaleDateString(locale);

  return (
    <>
      <div>
        <fieldset className="columns" aria-label="Delivery method">
          {METHODS.map(({ value, name }) => (
            <label key={value} className="option boxed">
              <input type="radio" value={value} id={`${id}:${value}`} {...delivery} />
              {name}
            </label>
          ))}
        </fieldset>
        <p className="note error" {...getErrorProps('delivery')} />
      </div>
      <div className="columns">
        {watch('delivery') === 'courier' && (
          <TextField form={form} name="address" label="Address" autoComplete="street-address" />
        )}
        <TextField
          form={form}
          name="date"
          label="Preferred date (optional)"
          hint={`Like ${example}.`}
        />
      </div>
      <div>
        <label className="option">
          <input type="checkbox" {...getFieldProps('terms')} />I accept the terms of sale
        </label>
        <p className="note error" {...getErrorProps('terms')} />
      </div>
    </>
  );
}
