import { defineForm, field, toInput } from '@typefit/form';
import type { WizardForm } from './order/order-hooks.js';

const asNumber = defineForm({ value: field.number() });
const asEuros = defineForm({ value: field.money('EUR') });
const asDate = defineForm({ value: field.date() });

/** Rewrites the numbers and the date on screen, so that a new locale does not change their meaning. */
export function retype({ getValues, setValue }: WizardForm, from: string, to: string): void {
  /** Gives nothing for what cannot be read, which is then left as it was typed. */
  function rewritten(reader: typeof asNumber, value: unknown): string | number | undefined {
    const result = reader.validate({ value }, { locale: from });
    return result.ok ? toInput(reader, result.value, { locale: to }).value : undefined;
  }

  for (const [index, { quantity, price }] of getValues('lines').entries()) {
    setValue(`lines.${index}.quantity`, rewritten(asNumber, quantity) ?? quantity);
    // As a number first: 1.234 is no amount in English, but left alone it is 1234 in German.
    const newPrice = rewritten(asNumber, price) ?? rewritten(asEuros, price);
    setValue(`lines.${index}.price`, newPrice ?? price);
  }
  const discount = rewritten(asNumber, getValues('discount'));
  if (discount !== undefined) setValue('discount', discount);
  const date = asDate.validate({ value: getValues('date') }, { locale: from });
  if (date.ok) setValue('date', date.value.value);
}
