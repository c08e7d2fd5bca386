import {
  type AsyncCheck,
  type AsyncCheckContext,
  asyncCheck,
  check,
  defineChecks,
  defineForm,
  type FormInput,
  type FormOutput,
  field,
  labelled,
} from '@typefit/form';
import { INPUTS, NAME_CHECKS } from './inputs.js';
import type { Words } from './words/en.js';

/** The page asks the API whether a name is free, and the API asks its store. All else is shared. */
export function defineNameCheck(
  ask: (name: string, context: AsyncCheckContext) => Promise<boolean>,
): AsyncCheck<string> {
  return defineChecks({ isNameFree: asyncCheck(ask, { debounce: 300 }) }).isNameFree;
}

/** A label is fixed text, so each language has a form of its own. */
export function defineOrderForm({ labels }: Words, isNameFree: AsyncCheck<string>) {
  const line = field.group({
    product: labelled(INPUTS.product, labels.product),
    quantity: labelled(INPUTS.quantity, labels.quantity),
    price: labelled(INPUTS.price, labels.price),
  });
  const lines = field.list(
    line,
    check.minLength(1),
    check.maxLength(20),
    check.uniqueBy('product'),
  );
  const address = field.onlyIf('delivery', (method) => method === 'courier', INPUTS.address);
  const payment = field.variant('method', {
    card: { cardNumber: labelled(INPUTS.cardNumber, labels.cardNumber) },
    invoice: { reference: labelled(INPUTS.reference, labels.reference) },
  });

  // Stored drafts find their fields by these names.
  return defineForm({
    userName: labelled(field.text(...NAME_CHECKS, isNameFree), labels.userName),
    email: labelled(INPUTS.email, labels.email),
    password: labelled(field.password(check.minLength(8)), labels.password),
    confirm: labelled(field.password(), labels.confirm),
    lines: labelled(lines, labels.lines),
    discount: labelled(INPUTS.discount, labels.discount),
    delivery: labelled(INPUTS.delivery, labels.delivery),
    address: labelled(address, labels.address),
    date: labelled(INPUTS.date, labels.date),
    attachment: labelled(INPUTS.attachment, labels.attachment),
    payment: labelled(payment, labels.payment),
    terms: labelled(INPUTS.terms, labels.terms),
  }).rule(['password', 'confirm'], ({ password, confirm }) => password === confirm, {
    code: 'passwordsMatch',
  });
}

export type OrderForm = ReturnType<typeof defineOrderForm>;
export type OrderInput = FormInput<OrderForm>;
export type Order = FormOutput<OrderForm>;
