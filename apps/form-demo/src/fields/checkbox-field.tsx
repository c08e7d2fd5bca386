import type { ReactElement } from 'react';
import { type InputName, useField } from '../order/order-hooks.js';

export function CheckboxField({ name }: { name: InputName }): ReactElement {
  const { inputProps, errorProps, label } = useField(name);
  return (
    <div>
      <label className="option">
        <input type="checkbox" {...inputProps} />
        {label}
      </label>
      <p className="note error" {...errorProps} />
    </div>
  );
}
