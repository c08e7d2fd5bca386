import { refuse } from '@typefit/core';
import type { Notification } from '../source.js';

const FIELD_TYPES = { id: 'string', title: 'string', createdAt: 'string', read: 'boolean' };

/** Checks the fields that the feed relies on. `data` belongs to the app, and is taken on trust. */
export function checkNotification(item: Notification, code?: string): void {
  for (const [field, type] of Object.entries(FIELD_TYPES)) {
    const value: unknown = Object(item)[field];
    if (typeof value !== type) refuse(`A notification's ${field}`, `a ${type}`, value, code);
  }
}
