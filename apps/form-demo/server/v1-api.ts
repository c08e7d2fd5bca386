import { createApi, readJson } from '@typefit/demo-kit/api';
import type { Issue } from '@typefit/form';
import type { Hono } from 'hono';
import type { Order } from '../shared/order-form.js';
import { receiptOf } from '../shared/receipt.js';
import type { Accounts } from './accounts.js';
import { authorize } from './authorize.js';
import { defineV1Form, NAME_TAKEN } from './v1-form.js';

const JUST_TAKEN: Issue = { path: ['userName'], code: 'invalid', message: NAME_TAKEN };

/** A JSON body has no payment and no file. */
const DEFAULTS: Pick<Order, 'payment'> = { payment: { method: 'invoice' } };

export function createV1Api(accounts: Accounts): Hono {
  const api = createApi();
  const form = defineV1Form(accounts.isFree);

  api.get('/user-names/:name', async (context) =>
    context.json({ isFree: await accounts.isFree(context.req.param('name')) }),
  );

  api.post('/orders', async (context) => {
    const permissions = authorize(context);
    const locale = context.req.header('content-language');
    const result = await form.validate(await readJson(context), { locale, permissions });
    if (!result.ok) return context.json({ issues: result.issues }, 422);

    const number = accounts.claim(result.value.userName);
    if (number === undefined) return context.json({ issues: [JUST_TAKEN] }, 422);
    const { userName, total } = receiptOf({ ...DEFAULTS, ...result.value }, number);
    return context.json({ number, userName, total }, 201);
  });

  return api;
}
