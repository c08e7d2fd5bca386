import { renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { note, silenceReact } from '../source.fixture.js';
import { useDayGroups } from './use-day-groups.js';

const notifications = [
  note('a', { createdAt: '2026-03-02T00:30:00Z' }),
  note('b', { createdAt: '2026-03-01T23:30:00Z' }),
  note('c', { createdAt: '2026-03-01T12:00:00+09:00' }),
];
const renderGroups = (list, timeZone) =>
  renderHook(() => useDayGroups({ notifications: list }, { timeZone }));

test.each([
  ['UTC', ['2026-03-02 a', '2026-03-01 b,c']],
  ['Asia/Tokyo', ['2026-03-02 a,b', '2026-03-01 c']],
  ['America/Los_Angeles', ['2026-03-01 a,b', '2026-02-28 c']],
])('groups by the day in %s', (timeZone, expected) => {
  const { result, rerender } = renderGroups(notifications, timeZone);
  const { groups } = result.current;
  expect(groups.map((group) => `${group.day} ${group.notifications.map(({ id }) => id)}`)).toEqual(
    expected,
  );
  rerender();
  expect(result.current.groups).toBe(groups);
});

test('an unknown zone and an unreadable time are refused by name', () => {
  silenceReact();
  expectRefusal(() => renderGroups([], 'Mars/Olympus'), 'invalid-argument', '"Mars/Olympus"');
  const undated = [note('x', { createdAt: 'soon' })];
  expectRefusal(() => renderGroups(undated), 'invalid-reply', /"x".*"soon"/);
});
