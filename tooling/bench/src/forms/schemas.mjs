// The same forms in each library, written as its documentation advises.
import { arktypeResolver } from '@hookform/resolvers/arktype';
import { valibotResolver } from '@hookform/resolvers/valibot';
import { zodResolver } from '@hookform/resolvers/zod';
import { check, defineForm, field } from '@typefit/form';
import { formResolver } from '@typefit/form/react';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

const WORD = /^[a-z\d]+$/i;
const PLANS = ['free', 'pro', 'team'];

// `good` makes a valid value from a number. Plain `arktype` only checks, and trims nothing.
export const TEXTS = [
  {
    good: (serial) => `Name ${serial}`,
    bad: 'x',
    Typefit: () => field.text(check.minLength(2)),
    valibot: () => v.pipe(v.string(), v.trim(), v.minLength(2)),
    zod: () => z.string().trim().min(2),
    'arktype, trimming': () => type('string.trim').to('string >= 2'),
    arktype: () => type('string >= 2'),
  },
  {
    good: (serial) => `user${serial}@example.com`,
    bad: 'user@',
    Typefit: () => field.text(check.isEmail),
    valibot: () => v.pipe(v.string(), v.trim(), v.email()),
    zod: () => z.string().trim().pipe(z.email()),
    'arktype, trimming': () => type('string.trim').to('string.email'),
    arktype: () => type('string.email'),
  },
  {
    good: (serial) => `code${serial}`,
    bad: 'no code',
    Typefit: () => field.text(check.isMatching(WORD)),
    valibot: () => v.pipe(v.string(), v.trim(), v.regex(WORD)),
    zod: () => z.string().trim().regex(WORD),
    'arktype, trimming': () => type('string.trim').to(WORD),
    arktype: () => type(WORD),
  },
];

const [name, email, code] = TEXTS;

const password = {
  good: () => 'correct horse',
  bad: 'short',
  Typefit: () => field.password(check.minLength(8)),
  valibot: () => v.pipe(v.string(), v.minLength(8)),
  zod: () => z.string().min(8),
  arktype: () => type('string >= 8'),
};

const number = {
  good: (serial) => `${13 + (serial % 97)}`,
  bad: '7',
  Typefit: () => field.number(check.clamp(13, 120)),
  valibot: () =>
    v.pipe(v.string(), v.trim(), v.decimal(), v.toNumber(), v.minValue(13), v.maxValue(120)),
  zod: () => z.coerce.number().min(13).max(120),
  arktype: () => type('string.numeric.parse').to('13 <= number <= 120'),
};

const plan = {
  good: (serial) => PLANS[serial % PLANS.length],
  Typefit: () => field.choice(PLANS),
  valibot: () => v.picklist(PLANS),
  zod: () => z.enum(PLANS),
  arktype: () => type.enumerated(...PLANS),
};

const terms = {
  good: () => true,
  bad: false,
  Typefit: () => field.checkbox(check.isTrue),
  valibot: () => v.literal(true),
  zod: () => z.literal(true),
  arktype: () => type('true'),
};

/** A sign-up form's twelve fields. */
export const SIGN_UP = [
  ...[name, name, email, code, password, number],
  ...[name, email, code, number, plan, terms],
];

export const RESOLVERS = {
  Typefit: (fields) => formResolver(defineForm(fields)),
  valibot: (fields) => valibotResolver(v.object(fields)),
  zod: (fields) => zodResolver(z.object(fields)),
  'arktype, trimming': (fields) => arktypeResolver(type(fields)),
  arktype: (fields) => arktypeResolver(type(fields)),
};
