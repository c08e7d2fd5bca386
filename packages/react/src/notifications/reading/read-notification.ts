import { refuse } from '@typefit/core';
import type { Notification } from '../contract/source.js';

const CODE = 'invalid-reply';

const REQUIRED_TYPES = { id: 'string', title: 'string', createdAt: 'string', read: 'boolean' };
const MAY_BE_NULL = ['body', 'seen', 'archived', 'category'];

function subjectOf(item: Record<string, unknown>, field: string): string {
  const isNamed = typeof item.id === 'string';
  return `A notification's ${field}${isNamed ? ` (id ${JSON.stringify(item.id)})` : ''}`;
}

export function checkRequiredFields(given: unknown, code?: string): void {
  const item: Record<string, unknown> = Object(given);
  for (const [field, type] of Object.entries(REQUIRED_TYPES)) {
    if (typeof item[field] !== type) refuse(subjectOf(item, field), `a ${type}`, item[field], code);
  }
}

/** Checks the fields that the feed relies on. `data` belongs to the app, and is taken on trust. */
export function readNotification(given: unknown, code = CODE): Notification {
  checkRequiredFields(given, code);
  const item = Object(given);
  if (typeof (item.body ?? '') !== 'string') {
    refuse(subjectOf(item, 'body'), 'a string', item.body, code);
  }
  if (Number.isNaN(Date.parse(item.createdAt))) {
    refuse(subjectOf(item, 'createdAt'), 'an ISO 8601 time', item.createdAt, code);
  }

  // SQL gives null for what is absent.
  const nulls = MAY_BE_NULL.filter((field) => item[field] === null);
  if (nulls.length === 0) return item;
  const copy = { ...item };
  for (const field of nulls) delete copy[field];
  return copy;
}
