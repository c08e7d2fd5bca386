import { type ReactElement, useRef } from 'react';
import { useFieldArray } from 'react-hook-form';
import { MAX_LINES } from '../shared/order.js';
import { TextField } from './text-field.js';
import { BLANK_LINE, type OrderForm } from './use-order-form.js';

interface ItemsStepProps {
  form: OrderForm;
  locale: string;
  mayDiscount: boolean;
}

export function ItemsStep({ form, locale, mayDiscount }: ItemsStepProps): ReactElement {
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'lines' });
  const addButton = useRef<HTMLButtonElement>(null);
  const isFull = fields.length >= MAX_LINES;
  const example = (1234.5).toLocaleString(locale, { minimumFractionDigits: 2 });
  const number = { form, inputMode: 'decimal', autoComplete: 'off' } as const;

  function removeLine(index: number): void {
    remove(index);
    addButton.current?.focus();
  }

  return (
    <>
      {fields.map(({ id }, index) => (
        <fieldset key={id} className="line" aria-label={`Item ${index + 1}`}>
          <TextField form={form} name={`lines.${index}.product`} label="Product" />
          <TextField {...number} name={`lines.${index}.quantity`} label="Quantity" />
          <TextField
            {...number}
            name={`lines.${index}.price`}
            label="Price in €"
            placeholder={example}
          />
          <button type="button" className="quiet" onClick={() => removeLine(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <div className="row">
        <button
          ref={addButton}
          type="button"
          aria-disabled={isFull}
          onClick={() => isFull || append(BLANK_LINE)}
        >
          Add an item
        </button>
        <p className="error" {...form.getErrorProps('lines')} />
      </div>
      {mayDiscount ? (
        <div className="columns">
          <TextField
            {...number}
            name="discount"
            label="Discount in % (optional)"
            hint="Only a manager sees this."
          />
        </div>
      ) : (
        <p className="notice">A manager can also give a discount. Switch the role to see it.</p>
      )}
    </>
  );
}
