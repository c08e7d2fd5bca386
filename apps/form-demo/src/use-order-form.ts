import type { FormContext } from '@typefit/form';
import { useDraft, useSteps, useTypedForm } from '@typefit/form/react';
import { defineOrderForm } from '../shared/order.js';
import { isNameFree } from './requests.js';

const form = defineOrderForm(isNameFree);

export const BLANK_LINE = { product: '', quantity: '1', price: '' };

export function useOrderForm(context: FormContext) {
  return useTypedForm({
    form,
    context,
    defaultValues: { ...form.defaultValues, lines: [BLANK_LINE] },
    mode: 'onTouched',
    plugins: [useSteps, useDraft],
    steps: [
      ['userName', 'email', 'password', 'confirm'],
      ['lines', 'discount'],
      ['delivery', 'address', 'date', 'terms'],
    ],
    draftKey: 'typefit-order',
  });
}

export type OrderForm = ReturnType<typeof useOrderForm>;
