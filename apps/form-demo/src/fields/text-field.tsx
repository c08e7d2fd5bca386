import type { ChangeEvent, InputHTMLAttributes, ReactElement } from 'react';
import { type InputName, useField } from '../order/order-hooks.js';
import { FieldFrame } from './field-frame.js';

interface TextFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  name: InputName;
  hint?: string;
  onTyped?: (text: string) => unknown;
}

export function TextField({ name, hint, onTyped, ...input }: TextFieldProps): ReactElement {
  const parts = useField(name, {
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onTyped?.(target.value),
  });
  return (
    <FieldFrame name={name} parts={parts} hint={hint}>
      {(noteId) => (
        <input autoComplete="off" {...parts.inputProps} {...input} aria-describedby={noteId} />
      )}
    </FieldFrame>
  );
}
