import { toInput } from '@typefit/form';
import { useRef } from 'react';
import type { Order } from '../../shared/order-form.js';
import type { Receipt } from '../../shared/receipt.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { postOrder } from '../order/requests.js';
import { useSettings } from '../order/settings.js';
import { formDataOf } from './form-data.js';

/** The submit handler. What the API refuses, or that it did not answer, lands in the form. */
export function useSendOrder(
  onPlaced: (receipt: Receipt) => void,
): (order: Order) => Promise<void> {
  const { setIssues } = useTypedFormContext();
  const { orderForm, context, locale, role, words } = useSettings();
  const lastSent = useRef<{ contents: string; key: string }>(undefined);

  /** An unchanged order keeps its key, so a retry after a lost reply gets the first receipt. */
  function keyFor(order: Order): string {
    const { attachment } = order;
    const contents = JSON.stringify([order, attachment?.name, attachment?.size]);
    if (lastSent.current?.contents !== contents) {
      lastSent.current = { contents, key: crypto.randomUUID() };
    }
    return lastSent.current.key;
  }

  return async (order) => {
    // Not `getValues()`, which still holds a card number after a switch to the invoice.
    const body = formDataOf({
      ...toInput(orderForm, order, context),
      attachment: order.attachment,
    });
    const answer = await postOrder({ body, locale, role, idempotencyKey: keyFor(order) });
    if (!answer) setIssues([{ path: [], code: 'not-sent', message: words.wizard.notSent }]);
    else if ('issues' in answer) setIssues(answer.issues);
    else onPlaced(answer);
  };
}
