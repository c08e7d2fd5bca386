import {
  type AsyncCheckContext,
  asyncCheck,
  check,
  defineForm,
  type FormInput,
  type FormOutput,
  field,
  optional,
  withMessage,
} from '@typefit/form';

export const MAX_LINES = 20;

const isWholeCents = withMessage(
  (price: number) => Number(price.toFixed(2)) === price,
  'Use at most 2 decimal places.',
);

const NAME_CHECKS = [check.isAlphaNumeric, check.minLength(3), check.maxLength(20)] as const;

/** The single inputs. The side panel also reads each by itself, while the form is incomplete. */
export const INPUTS = {
  userName: field.text(...NAME_CHECKS),
  email: field.text(check.isEmail),
  product: field.text(check.isText, check.maxLength(60)),
  quantity: field.number(check.isInteger, check.clamp(1, 10_000)),
  price: field.number(check.clamp(0, 1_000_000), isWholeCents),
  discount: field.guarded('order:discount', optional(field.number(check.clamp(0, 50)))),
  delivery: field.choice(['pickup', 'courier']),
  address: field.text(check.isText, check.maxLength(200)),
  date: optional(field.date()),
  terms: field.checkbox(check.isTrue),
};

/** The page asks the API whether a name is free, and the API asks its store. All else is shared. */
export function defineOrderForm(
  isNameFree: (name: string, context: AsyncCheckContext) => Promise<boolean>,
) {
  const { email, product, quantity, price, discount, delivery, address, date, terms } = INPUTS;
  const isFree = asyncCheck(isNameFree, { message: 'That name is taken.', debounce: 300 });

  return defineForm({
    userName: field.text(...NAME_CHECKS, isFree),
    email,
    password: field.password(check.minLength(8)),
    confirm: field.password(),
    lines: field.list(
      field.group({ product, quantity, price }),
      withMessage(check.minLength(1), 'Add at least one item.'),
      check.maxLength(MAX_LINES),
    ),
    discount,
    delivery,
    address: field.onlyIf('delivery', (method) => method === 'courier', address),
    date,
    terms,
  }).rule(['password', 'confirm'], ({ password, confirm }) => password === confirm, {
    message: 'The passwords differ.',
  });
}

export type OrderInput = FormInput<ReturnType<typeof defineOrderForm>>;
export type Order = FormOutput<ReturnType<typeof defineOrderForm>>;

export interface Receipt {
  number: number;
  userName: string;
  total: number;
}

export function totalOf({ lines, discount = 0 }: Order): number {
  const cents = lines.reduce((sum, line) => sum + line.quantity * Math.round(line.price * 100), 0);
  return Math.round((cents * (100 - discount)) / 100) / 100;
}
