import type { Words } from '../../shared/words/en.js';
import type { InputName } from '../order/order-hooks.js';

export type StepId = keyof Words['steps'];

interface Step {
  id: StepId;
  /** In the order of the page, which the error summary follows. */
  names: readonly InputName[];
}

export const STEPS: readonly Step[] = [
  { id: 'account', names: ['userName', 'email', 'password', 'confirm'] },
  { id: 'items', names: ['lines', 'discount'] },
  { id: 'delivery', names: ['delivery', 'address', 'date', 'attachment'] },
  { id: 'payment', names: ['payment.method', 'payment.cardNumber', 'payment.reference'] },
  { id: 'review', names: ['terms'] },
];
