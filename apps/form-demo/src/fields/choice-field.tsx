import { describeField } from '@typefit/form';
import type { ReactElement } from 'react';
import { useField } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

export function ChoiceField({ name }: { name: 'delivery' | 'payment.method' }): ReactElement {
  const { inputProps, errorProps, label } = useField(name);
  const { orderForm, words } = useSettings();
  // ARIA has these two for the group, and not for one radio button.
  const { id, 'aria-required': isRequired, 'aria-invalid': isInvalid, ...radio } = inputProps;
  const labelId = `${id}:label`;
  return (
    <div className="field">
      <span id={labelId} className="label">
        {label}
      </span>
      <div
        role="radiogroup"
        className="columns"
        aria-labelledby={labelId}
        aria-required={isRequired}
        aria-invalid={isInvalid}
      >
        {describeField(orderForm, name).options?.map((option) => (
          <label key={option} className="option boxed">
            <input type="radio" value={option} {...radio} />
            {words.options[option]}
          </label>
        ))}
      </div>
      <p className="note error" {...errorProps} />
    </div>
  );
}
