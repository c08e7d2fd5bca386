import { describeField } from '@typefit/form';
import type { ReactElement } from 'react';
import { useFormState } from 'react-hook-form';
import { TextField } from '../fields/text-field.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';

export function AccountStep(): ReactElement {
  const { control, trigger } = useTypedFormContext();
  const { validatingFields } = useFormState({ control, name: 'userName' });
  const { orderForm, words } = useSettings();
  const { minLength: shortestName = 0 } = describeField(orderForm, 'userName');
  const { minLength: shortestPassword = 0 } = describeField(orderForm, 'password');
  const { checking, nameHint, passwordHint } = words.account;
  const password = { type: 'password', autoComplete: 'new-password' };

  return (
    <div className="columns">
      <TextField
        name="userName"
        autoComplete="username"
        hint={validatingFields.userName ? checking : nameHint}
        // The other fields wait for a first blur, but a name is checked once it is long enough.
        onTyped={(name) => name.length >= shortestName && trigger('userName')}
      />
      <TextField name="email" inputMode="email" autoComplete="email" />
      <TextField {...password} name="password" hint={passwordHint(shortestPassword)} />
      <TextField {...password} name="confirm" />
    </div>
  );
}
