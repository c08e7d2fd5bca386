import type { Locale } from '../issues/context.js';
import { type Problem, problem } from '../issues/problem.js';
import { perLocale } from './per-locale.js';
import { formatIn, numbersIn, shapeOf, tidied, twoDigits } from './shape.js';

const ON_THE_24_HOUR_CLOCK = /^#(:#(:#)?(h|hrs|uhr|uur)?|h#?|uhr|uur|[時时点](#分)?)$/;
const ZERO_FRACTION = /(?<=:\d\d:\d\d)\.0+$/;
const ZONE = /(\d[:.]\d\d|\d ?[ap]m) ?(z|(utc|gmt)?[+-]\d\d?(:?\d\d)?|utc|gmt)$/i;
const FULL_ISO_ZONE = /:\d\d\.\d+(z|[+-]\d\d:?\d\d)$/i;

export const NOT_A_TIME = /* @__PURE__ */ problem('invalid.time', 'Enter a time, like 14:30.');
export const HAS_A_ZONE = /* @__PURE__ */ problem(
  'invalid.timeZone',
  'Enter the local time, without a time zone, an offset or Z.',
);

export const hasZone = (text: string): boolean => ZONE.test(text) || FULL_ISO_ZONE.test(text);

/** Like `shapeOf`, but it keeps the separator: 9.30 is a time, and 9-30 or 9,30 is not. */
const timeShapeOf = (text: string): string => shapeOf(text.replace(/(?<=\d)\.(?=\d)/g, ':'));

const keyOf = (text: string): string => `${timeShapeOf(text)} ${Number(numbersIn(text)[0])}`;

function hoursIn(tag: string): [key: string, hour: number][] {
  const styles: Intl.DateTimeFormatOptions[] = [
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
    { timeStyle: 'short', hourCycle: 'h12' },
    { timeStyle: 'short', hourCycle: 'h23' },
    { hour: 'numeric' },
    { hour: 'numeric', hourCycle: 'h12' },
  ];
  return styles.flatMap((style) => {
    const { format } = formatIn(tag, style);
    return Array.from({ length: 24 }, (_, hour): [string, number] => [
      keyOf(tidied(format(Date.UTC(2033, 0, 1, hour, 37, 48)))),
      hour,
    ]);
  });
}

/** The hour of the day, by a time's shape and its first number: `#:#pm 9` is 21. */
const hoursOf = /* @__PURE__ */ perLocale((tag) => {
  // A time with no words is left to the 24-hour clock, or is no time.
  const all = [...hoursIn('en'), ...(tag ? hoursIn(tag) : [])];
  return new Map(all.filter(([key]) => /\p{L}/u.test(key)));
});

// Engines differ in which of these they know, and a page must not pass what its server refuses.
const EAST_ASIAN_HALF_DAY = /^(?:(午前|上午|오전|am)|午後|下午|오후|pm) ?(\d\d?)(:.+)$/i;

const withAmOrPm = (text: string): string =>
  text.replace(
    EAST_ASIAN_HALF_DAY,
    (_, morning, hour, rest) => `${Number(hour) || 12}${rest} ${morning ? 'am' : 'pm'}`,
  );

export function readTime(raw: unknown, locale?: Locale): string | Problem {
  const text = withAmOrPm(tidied(raw).replace(ZERO_FRACTION, ''));
  const [first, minutes = '00', seconds = '00'] = numbersIn(text);
  if (hasZone(text) && !/-\d\d?[:.]\d\d$/.test(text)) return HAS_A_ZONE;
  if (!first || first.length > 2 || /^-|\d[-/, ]+\d/.test(text)) return NOT_A_TIME;

  const hour = ON_THE_24_HOUR_CLOCK.test(timeShapeOf(text))
    ? Number(first)
    : hoursOf(locale).get(keyOf(text));
  const isOnTheClock = [minutes, seconds].every((part) => /^[0-5]\d$/.test(part));
  if (hour === undefined || hour > 23 || !isOnTheClock) return NOT_A_TIME;
  return `${twoDigits(hour)}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
}
