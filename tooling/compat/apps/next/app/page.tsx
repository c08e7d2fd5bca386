import { createPermissions } from '@typefit/core';
import { Hooks } from './hooks';
import { colours, signUp } from './shared';
import { SignUp } from './sign-up';

export default function Page() {
  const permissions = createPermissions({ grants: ['post:*'] });
  const result = signUp.validate({ email: ' a@example.com ', budget: '1.234,5' }, { locale: 'de' });
  return (
    <main>
      <p data-testid="server">
        {JSON.stringify([permissions.getPermissions('post:edit'), result])}
      </p>
      <p data-testid="server variant">{colours.pickFor('me')}</p>
      <Hooks config={permissions.toJSON()} />
      <SignUp />
    </main>
  );
}
