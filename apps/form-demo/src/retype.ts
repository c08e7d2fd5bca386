import { defineForm, field, toInput } from '@typefit/form';
import type { OrderForm } from './use-order-form.js';

const asNumber = defineForm({ value: field.number() });
const asDate = defineForm({ value: field.date() });

/** Rewrites the numbers and the date on screen, so that a new locale does not change their meaning. */
export function retype({ getValues, setValue }: OrderForm, from: string, to: string): void {
  const lineNames = getValues('lines').flatMap(
    (_, index) => [`lines.${index}.quantity`, `lines.${index}.price`] as const,
  );
  for (const name of ['discount', ...lineNames] as const) {
    const number = asNumber.validate({ value: getValues(name) }, { locale: from });
    if (number.ok) setValue(name, toInput(asNumber, number.value, { locale: to }).value);
  }
  const date = asDate.validate({ value: getValues('date') }, { locale: from });
  if (date.ok) setValue('date', date.value.value);
}
