import type { Locale } from '../issues/context.js';
import { ambiguous, isProblem, type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';
import { perLocale } from './per-locale.js';
import { HAS_A_TIME, NOT_A_DATE, readDate } from './read-date.js';
import { HAS_A_ZONE, hasZone, NOT_A_TIME, readTime } from './read-time.js';
import { formatIn, tidied } from './shape.js';

const ISO = /^(\d{4}-\d\d-\d\d)[T ](.+)$/i;
const PUNCTUATION_AT_ENDS = /^[\s,\u060c-]+|[\s,\u060c-]+$/g;

const NOT_A_DATE_TIME = /* @__PURE__ */ problem(
  'invalid.dateTime',
  'Enter a date and a time, like 2024-12-31 14:30.',
);

const bare = (text: string): string => text.replace(PUNCTUATION_AT_ENDS, '');

/** The words that stand around a time beside a date, such as "at". */
const jointsOf = /* @__PURE__ */ perLocale((tag = 'en') => {
  const joints = (['medium', 'long'] as const).flatMap((dateStyle) => {
    const [both = '', date = '', time = ''] = [
      { dateStyle, timeStyle: 'short' } as const,
      { dateStyle },
      { timeStyle: 'short' } as const,
    ].map((style) => tidied(formatIn(tag, style).format(Date.UTC(2033, 0, 27, 21, 37))));
    return both.replace(date, '').split(time).map(bare);
  });
  return [...joints, 'at'].filter(Boolean);
});

function withoutJoints(time: string, locale: Locale): string {
  const without = (text: string, joint: string): string =>
    text.startsWith(joint) || text.endsWith(joint) ? bare(text.replace(joint, '')) : text;
  return jointsOf(locale).reduce(without, time);
}

/** Each way to cut the text in two without cutting a number, in both orders. */
function* cutsOf(text: string): Generator<[date: string, time: string]> {
  for (let at = 1; at < text.length; at++) {
    if (/^\d[\d.:/]|^[.:/]\d/.test(text.slice(at - 1, at + 1))) continue;
    const [left, right] = [bare(text.slice(0, at)), bare(text.slice(at))];
    yield [left, right];
    yield [right, left];
  }
}

function joined(date: string | Problem, time: string): string | Problem {
  if (!isProblem(date)) return `${date}T${time}`;
  if (date.code !== 'ambiguous') return date;
  return ambiguous((date.args ?? []).map((day) => `${day} ${time}`));
}

export function readDateTime(raw: unknown, locale?: Locale): string | Problem {
  const text = tidied(raw);
  if (!text) return NOT_A_DATE_TIME;
  const [, isoDate, clock] = ISO.exec(trimPasted(`${raw}`)) ?? [];
  if (isoDate) {
    if (hasZone(text)) return HAS_A_ZONE;
    const time = readTime(clock, locale);
    if (!isProblem(time)) return joined(readDate(isoDate), time);
  } else if (hasZone(text) && /:\d\d/.test(text)) {
    return HAS_A_ZONE;
  }

  let refusal = isoDate ? NOT_A_TIME : NOT_A_DATE_TIME;
  for (const [datePart, timePart] of cutsOf(text.replace(': ', ' '))) {
    let time = readTime(timePart, locale);
    if (isProblem(time)) time = readTime(withoutJoints(timePart, locale), locale);
    if (isProblem(time)) continue;
    const reading = joined(readDate(datePart, locale), time);
    if (!isProblem(reading)) return reading;
    if (reading !== NOT_A_DATE && reading !== HAS_A_TIME) refusal = reading;
  }
  return refusal;
}
