import { describeField } from '@typefit/form';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { MAX_FILE_BYTES } from '../../shared/inputs.js';
import { ChoiceField } from '../fields/choice-field.js';
import { FileField } from '../fields/file-field.js';
import { TextField } from '../fields/text-field.js';
import { formatBytes, formatDay } from '../order/formats.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

export function DeliveryStep(): ReactElement {
  const { control } = useTypedFormContext();
  const method = useWatch({ control, name: 'delivery' });
  const { orderForm, locale, words } = useSettings();
  const { dateHint, fileHint } = words.delivery;
  const { min, max } = describeField(orderForm, 'date');
  const firstDay = formatDay(String(min), locale, 'numeric');
  const lastDay = formatDay(String(max), locale, 'numeric');

  return (
    <>
      <ChoiceField name="delivery" />
      <div className="columns">
        {method === 'courier' && <TextField name="address" autoComplete="street-address" />}
        <TextField name="date" hint={dateHint(firstDay, lastDay)} />
      </div>
      <FileField name="attachment" hint={fileHint(formatBytes(MAX_FILE_BYTES, locale))} />
    </>
  );
}
