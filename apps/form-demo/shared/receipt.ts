import { endingOf } from './card-number.js';
import type { Order } from './order-form.js';

export interface Receipt {
  number: number;
  userName: string;
  total: number;
  payment: { method: 'card'; ending: string } | { method: 'invoice' };
  attachment?: { name: string; size: number };
}

export function totalOf({ lines, discount = 0 }: Pick<Order, 'lines' | 'discount'>): number {
  const cents = lines.reduce((sum, line) => sum + line.quantity * Math.round(line.price * 100), 0);
  return Math.round((cents * (100 - discount)) / 100) / 100;
}

export function receiptOf(order: Order, number: number): Receipt {
  const { userName, payment, attachment } = order;
  return {
    number,
    userName,
    total: totalOf(order),
    payment:
      payment.method === 'card'
        ? { method: 'card', ending: endingOf(payment.cardNumber) }
        : { method: 'invoice' },
    ...(attachment && { attachment: { name: attachment.name, size: attachment.size } }),
  };
}
