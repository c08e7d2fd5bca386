import { createApi, reject } from '@typefit/demo-kit/api';
import type { Issue } from '@typefit/form';
import type { Context, Hono } from 'hono';
import { MAX_FILE_BYTES } from '../shared/inputs.js';
import { languageOf } from '../shared/languages.js';
import { defineNameCheck, defineOrderForm } from '../shared/order-form.js';
import { type Receipt, receiptOf } from '../shared/receipt.js';
import type { Words } from '../shared/words/en.js';
import type { Accounts } from './accounts.js';
import { authorize } from './authorize.js';

// With room to spare, so that a file a little too large gets the form's issue and not a bare 413.
const MAX_BODY_BYTES = 2 * MAX_FILE_BYTES;

async function readFormData({ req }: Context): Promise<FormData> {
  if (!/^multipart\/form-data\s*(;|$)/i.test(req.header('content-type') ?? '')) {
    reject(415, 'Send the body with the content type multipart/form-data.');
  }
  return req.formData().catch(() => reject(400, 'The body is not valid form data.'));
}

const justTaken = ({ labels, messages }: Words): Issue => ({
  path: ['userName'],
  code: 'isNameFree',
  message: messages.isNameFree,
  label: labels.userName,
});

export function createV2Api(accounts: Accounts): Hono {
  const api = createApi(MAX_BODY_BYTES);
  const isNameFree = defineNameCheck(accounts.isFree);
  const receiptsByKey = new Map<string, Receipt>();

  api.post('/v2/orders', async (context) => {
    const permissions = authorize(context);
    const locale = context.req.header('content-language');
    const { words, messages } = languageOf(locale);
    const form = defineOrderForm(words, isNameFree);
    const body = await readFormData(context);
    const result = await form.validate(body, { locale, messages, permissions });

    // Looked up after the last wait, so that a repeat which arrives at the same time is seen too.
    const key = context.req.header('idempotency-key');
    const earlier = key && receiptsByKey.get(key);
    if (earlier) return context.json(earlier, 201);
    if (!result.ok) return context.json({ issues: result.issues }, 422);

    const number = accounts.claim(result.value.userName);
    if (number === undefined) return context.json({ issues: [justTaken(words)] }, 422);
    const receipt = receiptOf(result.value, number);
    if (key) receiptsByKey.set(key, receipt);
    return context.json(receipt, 201);
  });

  return api;
}
