import { refuse } from '@typefit/core';
import type { FeedSource } from './feed-source.js';

export function checkSource(source: FeedSource): void {
  if (typeof source?.list !== 'function') refuse('source', 'a NotificationSource', source);
}
