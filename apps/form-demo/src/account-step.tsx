import type { ReactElement } from 'react';
import { TextField } from './text-field.js';
import type { OrderForm } from './use-order-form.js';

export function AccountStep({ form }: { form: OrderForm }): ReactElement {
  const isChecking = form.formState.validatingFields.userName;
  const password = { form, type: 'password', autoComplete: 'new-password' };
  return (
    <div className="columns">
      <TextField
        form={form}
        name="userName"
        label="User name"
        autoComplete="username"
        hint={isChecking ? 'Checking…' : 'Checked as you type. Try “admin”.'}
        // The other fields wait for a first blur, but a name is checked from its third letter.
        onTyped={(name) => name.length >= 3 && form.trigger('userName')}
      />
      <TextField form={form} name="email" label="Email" inputMode="email" autoComplete="email" />
      <TextField {...password} name="password" label="Password" hint="Never saved in the draft." />
      <TextField {...password} name="confirm" label="Repeat the password" />
    </div>
  );
}
