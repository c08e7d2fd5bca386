import { describeField } from '@typefit/form';
import type { FieldParts } from '@typefit/form/react';
import type { ReactElement, ReactNode } from 'react';
import type { InputName } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

interface FieldFrameProps {
  name: InputName;
  parts: FieldParts;
  /** Shown where the error would be, while there is none. */
  hint: string | undefined;
  /** Renders the input, given the id of the error or the hint that describes it. */
  children: (noteId: string | undefined) => ReactNode;
}

export function FieldFrame({ name, parts, hint, children }: FieldFrameProps): ReactElement {
  const { inputProps, labelProps, errorProps, label = name, error } = parts;
  const { orderForm, words } = useSettings();
  const hintId = hint && !error ? `${inputProps.id}:hint` : undefined;
  return (
    <div className="field">
      <label htmlFor={labelProps.htmlFor}>
        {describeField(orderForm, name).required ? label : words.optional(label)}
      </label>
      {children(inputProps['aria-describedby'] ?? hintId)}
      <div className="note">
        <p className="error" {...errorProps} />
        {hintId && <p id={hintId}>{hint}</p>}
      </div>
    </div>
  );
}
