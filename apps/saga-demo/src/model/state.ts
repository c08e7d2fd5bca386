import type { EndpointId, Health } from '../../shared/model.js';

export type Endpoints = Record<EndpointId, { weight: number; health: Health; served: number }>;

export type Stage = 'running' | 'done' | 'failed' | 'cancelled';

interface Job {
  id: number;
  stage: Stage;
  /** The endpoints that were tried, in order. */
  route: EndpointId[];
}

export interface Jobs {
  /** Newest first: the last few, and every older one that still runs. */
  recent: Job[];
  counts: Record<Stage, number>;
  nextId: number;
}
