import { serveDemo } from '@typefit/demo-kit/serve';
import { createAccounts } from './accounts.js';
import { createOrderApi } from './api.js';

await serveDemo({ name: 'Order form', port: 5182, api: createOrderApi(createAccounts()) });
