import { serveDemo } from '@typefit/demo-kit/serve';
import { createInboxApi } from './api.js';
import { openDatabase } from './database.js';
import { createStore } from './store.js';

const database = await openDatabase(process.env.DATA_FOLDER ?? '.data');

await serveDemo({
  name: 'Team inbox',
  port: 5181,
  api: createInboxApi(createStore(database)),
  close: () => database.close(),
});
