import type { EndpointId, Health, HealthReport } from '../../shared/model.js';

async function request(path: string, init: RequestInit): Promise<Response> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`/api/endpoints${path}`, { headers, ...init });
  if (response.ok) return response;
  const { message }: { message: string } = await response.json();
  throw new Error(message);
}

export async function postJob(
  endpoint: EndpointId,
  job: number,
  signal: AbortSignal,
): Promise<void> {
  await request(`/${endpoint}/jobs`, { method: 'POST', body: JSON.stringify({ job }), signal });
}

export async function getHealths(): Promise<HealthReport> {
  return (await request('', { method: 'GET' })).json();
}

export async function putHealth(endpoint: EndpointId, health: Health): Promise<HealthReport> {
  return (
    await request(`/${endpoint}`, { method: 'PUT', body: JSON.stringify({ health }) })
  ).json();
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
