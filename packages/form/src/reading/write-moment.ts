import type { Locale } from '../issues/context.js';
import { perLocale } from './per-locale.js';
import { readDate } from './read-date.js';
import { readDateTime } from './read-date-time.js';
import { readTime } from './read-time.js';
import { formatIn } from './shape.js';

const tagOf = /* @__PURE__ */ perLocale((tag) => tag);

/** The reader of the field that has outputs like this one. */
export function readerFor(moment: string): typeof readDate {
  if (moment.includes('T')) return readDateTime;
  return moment.includes(':') ? readTime : readDate;
}

/** A date, a time or both as the locale writes it, or in ISO where that would not read back. */
export function writeMoment(moment: string, locale: Locale): string {
  const iso = moment.replace('T', ' ');
  const tag = tagOf(locale);
  if (!tag) return iso;
  const written = iso.split(' ').map((part) => {
    if (!part.includes(':')) return formatIn(tag, {}).format(new Date(part));
    const timeStyle = part.split(':').length > 2 ? 'medium' : 'short';
    return formatIn(tag, { timeStyle }).format(new Date(`2000-01-01T${part}Z`));
  });
  const text = written.join(' ');
  return readerFor(moment)(text, locale) === moment ? text : iso;
}
