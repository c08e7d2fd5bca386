import { endingOf } from '../../shared/card-number.js';
import type { Order } from '../../shared/order-form.js';
import { totalOf } from '../../shared/receipt.js';
import { formatBytes, formatDay, formatEuros } from '../order/formats.js';
import type { Settings } from '../order/settings.js';
import type { StepId } from './steps.js';

/** One with no value stands for a field that was left blank. */
export type ReviewEntry = [label: string, value: string | undefined];

/** What the review says of each step before it. */
export function reviewEntriesOf(
  order: Order,
  { locale, words }: Settings,
): Partial<Record<StepId, ReviewEntry[]>> {
  const { lines, discount, date, attachment, payment } = order;
  const { labels, options } = words;
  const lineEntries = lines.map(
    ({ product, quantity, price }): ReviewEntry => [
      product,
      `${quantity.toLocaleString(locale)} × ${formatEuros(price, locale)}`,
    ],
  );

  return {
    account: [
      [labels.userName, order.userName],
      [labels.email, order.email],
    ],
    items: [
      ...lineEntries,
      [labels.discount, discount?.toLocaleString(locale)],
      [words.review.total, formatEuros(totalOf(order), locale)],
    ],
    delivery: [
      [labels.delivery, options[order.delivery]],
      [labels.address, order.address],
      [labels.date, date && formatDay(date, locale, 'long')],
      [
        labels.attachment,
        attachment && `${attachment.name} (${formatBytes(attachment.size, locale)})`,
      ],
    ],
    payment:
      payment.method === 'card'
        ? [[labels.payment, words.payment.cardEnding(endingOf(payment.cardNumber))]]
        : [
            [labels.payment, options.invoice],
            [labels.reference, payment.reference],
          ],
  };
}
