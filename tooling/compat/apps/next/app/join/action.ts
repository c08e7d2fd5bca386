'use server';

import { formAction } from '@typefit/form';
import { context, join } from './form';

export const save = formAction(
  join,
  async ({ password: _, ...member }, { reject }) =>
    member.email === 'taken@example.com'
      ? reject([{ path: ['email'], code: 'taken', message: 'Taken.' }])
      : member,
  async () => context,
);
