import { Hono } from 'hono';
import type { Accounts } from './accounts.js';
import { createV1Api } from './v1-api.js';
import { createV2Api } from './v2-api.js';

/** Each version is an app of its own, because each has its own limit on a body's size. */
export function createOrderApi(accounts: Accounts): Hono {
  return new Hono()
    .mount('/api/v2', createV2Api(accounts).fetch, { replaceRequest: false })
    .mount('/', createV1Api(accounts).fetch, { replaceRequest: false });
}
