import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { useMemo } from 'react';
import type { Notification } from '../contract/source.js';
import type { HasNotifications, NotificationOf } from './types.js';

export interface DayGroupsOptions {
  /** An IANA name such as `'Europe/Berlin'`; the browser's own zone by default. */
  timeZone?: string | undefined;
}

export interface DayGroups<Item> {
  /** In the list's order. `day` is `'YYYY-MM-DD'`. */
  groups: { day: string; notifications: Item[] }[];
}

export interface DayGroupsTypes extends PluginTypes {
  needs: HasNotifications;
  options: DayGroupsOptions;
  adds: DayGroups<NotificationOf<this['host']>>;
}

function createFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  try {
    const fields = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
    return new Intl.DateTimeFormat('en-US', { ...fields, timeZone });
  } catch {
    return refuse('timeZone', 'an IANA name such as "Europe/Berlin"', timeZone);
  }
}

function createDayReader(timeZone: string | undefined): (item: Notification) => string {
  const format = createFormat(timeZone);
  // Formatting is slow, and each change to the list would repeat it for every item.
  const days = new WeakMap<Notification, string>();

  function readDay({ id, createdAt }: Notification): string {
    const time = Date.parse(createdAt);
    if (Number.isNaN(time)) {
      refuse(`createdAt of notification "${id}"`, 'an ISO 8601 time', createdAt, 'invalid-reply');
    }
    // By part, because no locale's order of fields is guaranteed.
    const parts = new Map(format.formatToParts(time).map(({ type, value }) => [type, value]));
    return `${parts.get('year')?.padStart(4, '0')}-${parts.get('month')}-${parts.get('day')}`;
  }

  return (item) => {
    const day = days.get(item) ?? readDay(item);
    days.set(item, day);
    return day;
  };
}

/**
 * A plugin that groups the notifications by calendar day.
 *
 * @example
 * ```tsx
 * import { memorySource, useDayGroups, useNotifications } from '@typefit/react';
 *
 * const source = memorySource();
 *
 * function Days() {
 *   const { groups } = useNotifications({ userId: 'me', source, plugins: [useDayGroups] });
 *   return groups.map(({ day, notifications }) => <p key={day}>{day}: {notifications.length}</p>);
 * }
 * ```
 */
export const useDayGroups: DependentPlugin<DayGroupsTypes> = ({ notifications }, { timeZone }) => {
  const dayOf = useMemo(() => createDayReader(timeZone), [timeZone]);
  const groups = useMemo(() => {
    const byDay = new Map<string, Notification[]>();
    for (const item of notifications) {
      const day = dayOf(item);
      const members = byDay.get(day) ?? [];
      members.push(item);
      byDay.set(day, members);
    }
    return Array.from(byDay, ([day, members]) => ({ day, notifications: members }));
  }, [notifications, dayOf]);
  return { groups };
};
