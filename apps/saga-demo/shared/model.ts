export const ENDPOINT_IDS = ['frankfurt', 'virginia', 'singapore'] as const;
export type EndpointId = (typeof ENDPOINT_IDS)[number];

export const ENDPOINT_NAMES: Record<EndpointId, string> = {
  frankfurt: 'Frankfurt',
  virginia: 'Virginia',
  singapore: 'Singapore',
};

export const HEALTHS = [
  { id: 'healthy', name: 'Healthy' },
  { id: 'slow', name: 'Slow' },
  { id: 'broken', name: 'Broken' },
] as const;
export type Health = (typeof HEALTHS)[number]['id'];

export type HealthReport = Record<EndpointId, Health>;

/** How long the page waits for one attempt. A slow endpoint takes longer. */
export const TIMEOUT_MS = 1500;
