import { serveDemo } from '@typefit/demo-kit/serve';
import { createEndpointsApi } from './api.js';

await serveDemo({ name: 'Job dispatcher', port: 5183, api: createEndpointsApi() });
