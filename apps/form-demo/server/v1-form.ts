import { asyncCheck, check, defineForm, field, optional, withMessage } from '@typefit/form';

export const NAME_TAKEN = 'That name is taken.';

const isWholeCents = withMessage(
  (price: number) => Number(price.toFixed(2)) === price,
  'Use at most 2 decimal places.',
);

/**
 * What `POST /api/orders` promises its clients, down to the codes and the words. It shares nothing
 * with the page's form, whose stricter rules would refuse their repeated products and far dates.
 */
export function defineV1Form(isNameFree: (name: string) => Promise<boolean>) {
  const isFree = asyncCheck(isNameFree, { message: NAME_TAKEN });
  const line = field.group({
    product: field.text(check.isText, check.maxLength(60)),
    quantity: field.number(check.isInteger, check.clamp(1, 10_000)),
    price: field.number(check.clamp(0, 1_000_000), isWholeCents),
  });
  const address = field.text(check.isText, check.maxLength(200));

  return defineForm({
    userName: field.text(check.isAlphaNumeric, check.minLength(3), check.maxLength(20), isFree),
    email: field.text(check.isEmail),
    password: field.password(check.minLength(8)),
    confirm: field.password(),
    lines: field.list(
      line,
      withMessage(check.minLength(1), 'Add at least one item.'),
      check.maxLength(20),
    ),
    discount: field.guarded('order:discount', optional(field.number(check.clamp(0, 50)))),
    delivery: field.choice(['pickup', 'courier']),
    address: field.onlyIf('delivery', (method) => method === 'courier', address),
    date: optional(field.date()),
    terms: field.checkbox(check.isTrue),
  }).rule(['password', 'confirm'], ({ password, confirm }) => password === confirm, {
    message: 'The passwords differ.',
  });
}
