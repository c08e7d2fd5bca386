import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { ChoiceField } from '../fields/choice-field.js';
import { TextField } from '../fields/text-field.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

const TEST_CARD = '4242 4242 4242 4242';

export function PaymentStep(): ReactElement {
  const { control } = useTypedFormContext();
  const method = useWatch({ control, name: 'payment.method' });
  const cardHint = useSettings().words.payment.cardHint(TEST_CARD);

  return (
    <>
      <ChoiceField name="payment.method" />
      {method === 'card' && (
        <TextField name="payment.cardNumber" inputMode="numeric" hint={cardHint} />
      )}
      {method === 'invoice' && <TextField name="payment.reference" />}
    </>
  );
}
