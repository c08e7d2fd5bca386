import { useEffect, useState } from 'react';
import { defineNameCheck, defineOrderForm, type Order } from '../../shared/order-form.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

// The name was checked on its own step, and the review should not wait for the API.
const anyName = defineNameCheck(async () => true);

/** The order as the form reads it, which is what will be sent. */
export function useReviewedOrder(): Order | undefined {
  const { getValues, setIssues } = useTypedFormContext();
  const { context, words } = useSettings();
  const [order, setOrder] = useState<Order>();

  useEffect(() => {
    // The terms are accepted below the review, so they must not hold it up.
    const values = { ...getValues(), terms: true };
    void defineOrderForm(words, anyName)
      .validate(values, context)
      // A new role can bring a wrong discount back, and its issue leads to its step.
      .then((result) => (result.ok ? setOrder(result.value) : setIssues(result.issues)));
  }, [context, getValues, setIssues, words]);

  return order;
}
