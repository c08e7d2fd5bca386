import { createApi, readJson, reject } from '@typefit/demo-kit/api';
import type { Issue } from '@typefit/form';
import type { Context, Hono } from 'hono';
import { permissionsOf, ROLES, type RoleId } from '../shared/access.js';
import { defineOrderForm, type Receipt, totalOf } from '../shared/order.js';
import type { Accounts } from './accounts.js';

const JUST_TAKEN: Issue = { path: ['userName'], code: 'invalid', message: 'That name is taken.' };

/** The demo's token is simply the role. A real API would look up a session here. */
function roleOf({ req }: Context): RoleId {
  const role = ROLES.find(({ id }) => req.header('authorization') === `Bearer ${id}`);
  return role?.id ?? reject(401, 'Send the header Authorization: Bearer buyer, or Bearer manager.');
}

export function createOrderApi(accounts: Accounts): Hono {
  const api = createApi();
  const orderForm = defineOrderForm(accounts.isFree);

  api.get('/user-names/:name', async (context) =>
    context.json({ isFree: await accounts.isFree(context.req.param('name')) }),
  );

  api.post('/orders', async (context) => {
    const permissions = permissionsOf(roleOf(context));
    const locale = context.req.header('content-language');
    const result = await orderForm.validate(await readJson(context), { locale, permissions });
    if (!result.ok) return context.json({ issues: result.issues }, 422);

    const { userName } = result.value;
    const number = accounts.claim(userName);
    if (number === undefined) return context.json({ issues: [JUST_TAKEN] }, 422);
    return context.json({ number, userName, total: totalOf(result.value) } satisfies Receipt, 201);
  });

  return api;
}
