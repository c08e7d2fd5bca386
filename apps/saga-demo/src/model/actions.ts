import { createAction, type PayloadActionCreator } from '@reduxjs/toolkit';
import type { EndpointId, Health, HealthReport } from '../../shared/model.js';

/** Names the payload's type, and still infers the action's type as a literal. */
function carrying<Payload>(): <Type extends string>(
  type: Type,
) => PayloadActionCreator<Payload, Type> {
  return (type) => createAction(type);
}

interface Request {
  job: number;
  endpoint: EndpointId;
}

export const batchRequested = createAction('controls/batchRequested');
export const streamSwitched = carrying<boolean>()('controls/streamSwitched');
export const permissionSwitched = carrying<boolean>()('controls/permissionSwitched');

export const weightChanged = carrying<{ endpoint: EndpointId; weight: number }>()(
  'endpoints/weightChanged',
);
export const healthChosen = carrying<{ endpoint: EndpointId; health: Health }>()(
  'endpoints/healthChosen',
);
export const healthsReported = carrying<HealthReport>()('endpoints/healthsReported');
export const serverUnreachable = carrying<string>()('endpoints/serverUnreachable');

export const requestSent = carrying<Request>()('requests/sent');
export const requestServed = carrying<Request>()('requests/served');
export const requestFailed = carrying<Request & { reason: string }>()('requests/failed');
export const requestAborted = carrying<Request>()('requests/aborted');
