import type { AsyncCheckContext, Issue } from '@typefit/form';
import type { RoleId } from '../../shared/access.js';
import type { Receipt } from '../../shared/receipt.js';

const NAME_TIMEOUT_MS = 8000;
const ORDER_TIMEOUT_MS = 30_000;

export async function isNameFree(name: string, { signal }: AsyncCheckContext): Promise<boolean> {
  const response = await fetch(`/api/user-names/${encodeURIComponent(name)}`, {
    signal: AbortSignal.any([signal, AbortSignal.timeout(NAME_TIMEOUT_MS)]),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { isFree }: { isFree: boolean } = await response.json();
  return isFree;
}

interface OrderRequest {
  body: FormData;
  locale: string;
  role: RoleId;
  idempotencyKey: string;
}

/** Gives nothing if the API gave no usable answer in time. */
export async function postOrder(
  request: OrderRequest,
): Promise<Receipt | { issues: Issue[] } | undefined> {
  const { body, locale, role, idempotencyKey } = request;
  try {
    const response = await fetch('/api/v2/orders', {
      method: 'POST',
      headers: {
        authorization: `Bearer ${role}`,
        'content-language': locale,
        'idempotency-key': idempotencyKey,
      },
      body,
      signal: AbortSignal.timeout(ORDER_TIMEOUT_MS),
    });
    return response.ok || response.status === 422 ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}
