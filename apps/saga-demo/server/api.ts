import { setTimeout as sleep } from 'node:timers/promises';
import { createApi, readJson, reject } from '@typefit/demo-kit/api';
import type { Context, Hono } from 'hono';
import * as v from 'valibot';
import {
  ENDPOINT_IDS,
  ENDPOINT_NAMES,
  type EndpointId,
  HEALTHS,
  type HealthReport,
  TIMEOUT_MS,
} from '../shared/model.js';

const healthIds = HEALTHS.map(({ id }) => id);
const healthBody = v.strictObject({ health: v.picklist(healthIds) });
const jobBody = v.strictObject({ job: v.pipe(v.number(), v.safeInteger(), v.minValue(1)) });

function endpointOf({ req }: Context): EndpointId {
  const endpoint = ENDPOINT_IDS.find((id) => id === req.param('id'));
  return endpoint ?? reject(404, `The endpoint must be one of ${ENDPOINT_IDS.join(', ')}.`);
}

/** Three endpoints that take jobs, and the routes that make them slow or broken. */
export function createEndpointsApi(): Hono {
  const api = createApi(256);
  const healths: HealthReport = { frankfurt: 'healthy', virginia: 'healthy', singapore: 'healthy' };

  api.get('/endpoints', (context) => context.json(healths));

  api.put('/endpoints/:id', async (context) => {
    const id = endpointOf(context);
    const body = await readJson(context);
    if (!v.is(healthBody, body)) {
      reject(400, `The body must be { "health" }, with one of ${healthIds.join(', ')}.`);
    }
    healths[id] = body.health;
    return context.json(healths);
  });

  api.post('/endpoints/:id/jobs', async (context) => {
    const id = endpointOf(context);
    if (!v.is(jobBody, await readJson(context))) {
      reject(400, 'The body must be { "job" }, with a whole number of 1 or more.');
    }
    if (healths[id] === 'broken') {
      return context.json({ message: `${ENDPOINT_NAMES[id]} is out of service.` }, 503);
    }

    const workMs = healths[id] === 'slow' ? 2 * TIMEOUT_MS : 80 + 160 * Math.random();
    // The work stops when the page aborts its request, and nobody reads the answer.
    await sleep(workMs, undefined, { signal: context.req.raw.signal }).catch(() => {});
    return context.body(null, 204);
  });

  return api;
}
