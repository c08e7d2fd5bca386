import { Card } from '@typefit/demo-kit/ui';
import { type ReactElement, useEffect, useId, useRef } from 'react';
import type { Receipt } from '../shared/order.js';

interface ConfirmationProps {
  receipt: Receipt;
  locale: string;
  onDone: () => void;
}

export function Confirmation({ receipt, locale, onDone }: ConfirmationProps): ReactElement {
  const total = receipt.total.toLocaleString(locale, { style: 'currency', currency: 'EUR' });
  const summaryId = useId();
  // The button that had the focus has gone with the form.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current?.focus(), []);

  return (
    <Card title="Thank you">
      <p id={summaryId} className="notice good">
        Order {receipt.number} is placed for {receipt.userName}. The total is {total}.
      </p>
      <div className="row">
        <button ref={button} type="button" aria-describedby={summaryId} onClick={onDone}>
          Place another order
        </button>
      </div>
    </Card>
  );
}
