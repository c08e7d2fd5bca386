import { check, defineChecks, field, optional, secret, transform } from '@typefit/form';
import { isCardNumber, withoutGrouping } from './card-number.js';
import { shopDayIn } from './shop-calendar.js';

export const MAX_FILE_BYTES = 2_000_000;

export const NAME_CHECKS = [check.isAlphaNumeric, check.minLength(3), check.maxLength(20)] as const;

const checks = defineChecks({ isCardNumber });

/** The single inputs. The side panel also reads each by itself, while the form is incomplete. */
export const INPUTS = {
  userName: field.text(...NAME_CHECKS),
  email: field.email(),
  product: field.text(check.isText, check.maxLength(60)),
  quantity: field.number(check.isInteger, check.clamp(1, 10_000)),
  price: field.money('EUR', check.clamp(0, 1_000_000)),
  discount: field.guarded('order:discount', optional(field.number(check.clamp(0, 50)))),
  delivery: field.choice(['pickup', 'courier']),
  address: field.text(check.isText, check.maxLength(200)),
  date: optional(
    field.date(
      check.notBefore(() => shopDayIn(1)),
      check.notAfter(() => shopDayIn(365)),
    ),
  ),
  attachment: optional(
    field.file(check.maxSize(MAX_FILE_BYTES), check.hasType('.pdf', '.png', '.jpg', '.jpeg')),
  ),
  cardNumber: secret(
    transform(field.text(checks.isCardNumber), withoutGrouping, (digits) => digits),
  ),
  reference: optional(field.text(check.isText, check.maxLength(40))),
  terms: field.checkbox(check.isTrue),
};
