import type { InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import type { FieldPath } from 'react-hook-form';
import type { OrderInput } from '../shared/order.js';
import type { OrderForm } from './use-order-form.js';

interface TextFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'form'> {
  form: OrderForm;
  name: FieldPath<OrderInput>;
  label: string;
  /** Shown where the error would be, while there is none. */
  hint?: ReactNode;
  onTyped?: (text: string) => unknown;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { form, name, label, hint, onTyped, ...input } = props;
  const field = form.getFieldProps(name, { onChange: ({ target }) => onTyped?.(target.value) });
  const hintId = hint ? `${field.id}:hint` : undefined;
  return (
    <div className="field">
      <label htmlFor={field.id}>{label}</label>
      <input {...input} {...field} aria-describedby={field['aria-describedby'] ?? hintId} />
      <div className="note">
        <p className="error" {...form.getErrorProps(name)} />
        {hint && !field['aria-invalid'] && <p id={hintId}>{hint}</p>}
      </div>
    </div>
  );
}
