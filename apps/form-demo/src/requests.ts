import type { AsyncCheckContext, Issue } from '@typefit/form';
import type { RoleId } from '../shared/access.js';
import type { Order, Receipt } from '../shared/order.js';

export async function isNameFree(name: string, { signal }: AsyncCheckContext): Promise<boolean> {
  const response = await fetch(`/api/user-names/${encodeURIComponent(name)}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { isFree }: { isFree: boolean } = await response.json();
  return isFree;
}

const NOT_SENT: Issue = {
  path: [],
  code: 'not-sent',
  message: 'The order could not be sent. Nothing is lost: try again.',
};

/** An output is valid input, so the parsed order is sent as it is. */
export async function placeOrder(
  order: Order,
  role: RoleId,
): Promise<Receipt | { issues: Issue[] }> {
  try {
    const response = await fetch('/api/orders', {
      method: 'POST',
      headers: { authorization: `Bearer ${role}`, 'content-type': 'application/json' },
      body: JSON.stringify(order),
    });
    return response.ok || response.status === 422 ? await response.json() : { issues: [NOT_SENT] };
  } catch {
    return { issues: [NOT_SENT] };
  }
}
