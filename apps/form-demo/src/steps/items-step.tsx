import { describeField } from '@typefit/form';
import { type ReactElement, useRef } from 'react';
import { useFieldArray } from 'react-hook-form';
import type { OrderInput } from '../../shared/order-form.js';
import { TextField } from '../fields/text-field.js';
import { formatPercent } from '../order/formats.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

type Line = OrderInput['lines'][number];

export const BLANK_LINE: Line = { product: '', quantity: '1', price: '' };
export const LINE_COLUMNS: readonly (keyof Line)[] = ['product', 'quantity', 'price'];

export function ItemsStep(): ReactElement {
  const { control, getErrorProps } = useTypedFormContext();
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const { orderForm, locale, mayDiscount, words } = useSettings();
  const addButton = useRef<HTMLButtonElement>(null);
  const { maxLength: mostLines = Infinity } = describeField(orderForm, 'lines');
  const isFull = fields.length >= mostLines;
  const mostDiscount = formatPercent(Number(describeField(orderForm, 'discount').max), locale);
  const examplePrice = (1234.5).toLocaleString(locale, { minimumFractionDigits: 2 });
  const listError = getErrorProps('lines');

  function removeLine(index: number): void {
    remove(index);
    addButton.current?.focus();
  }

  return (
    <>
      {fields.map(({ id }, index) => (
        <fieldset key={id} className="line" aria-label={words.items.item(index + 1)}>
          <TextField name={`lines.${index}.product`} />
          <TextField name={`lines.${index}.quantity`} />
          <TextField name={`lines.${index}.price`} placeholder={examplePrice} />
          <button type="button" className="quiet" onClick={() => removeLine(index)}>
            {words.items.remove}
          </button>
        </fieldset>
      ))}
      <div className="row">
        <button
          ref={addButton}
          type="button"
          // The list has no input, so the summary's link to its error leads here.
          name="lines"
          aria-describedby={listError.id}
          aria-disabled={isFull}
          onClick={() => isFull || append(BLANK_LINE)}
        >
          {words.items.add}
        </button>
        <p className="error" {...listError} />
      </div>
      {mayDiscount ? (
        <div className="columns">
          <TextField name="discount" hint={words.items.discountHint(mostDiscount)} />
        </div>
      ) : (
        <p className="notice">{words.items.noDiscount}</p>
      )}
    </>
  );
}
