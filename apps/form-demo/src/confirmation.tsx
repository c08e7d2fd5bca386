import { Card } from '@typefit/demo-kit/ui';
import { type ReactElement, useEffect, useId, useRef } from 'react';
import type { Receipt } from '../shared/receipt.js';
import { formatBytes, formatEuros } from './order/formats.js';
import { useSettings } from './order/settings.js';

interface ConfirmationProps {
  receipt: Receipt;
  onDone: () => void;
}

export function Confirmation({ receipt, onDone }: ConfirmationProps): ReactElement {
  const { number, userName, total, payment, attachment } = receipt;
  const { locale, words } = useSettings();
  const { title, placed, received, again } = words.confirmation;
  const summaryId = useId();
  // The button that had the focus has gone with the form.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current?.focus(), []);

  return (
    <Card title={title}>
      <div id={summaryId} className="notice good">
        <p>{placed(number, userName, formatEuros(total, locale))}</p>
        <p>
          {payment.method === 'card'
            ? words.payment.cardEnding(payment.ending)
            : words.options.invoice}
          .
        </p>
        {attachment && <p>{received(attachment.name, formatBytes(attachment.size, locale))}</p>}
      </div>
      <div className="row">
        <button ref={button} type="button" aria-describedby={summaryId} onClick={onDone}>
          {again}
        </button>
      </div>
    </Card>
  );
}
