import { check, defineForm, field, optional } from '../index.js';

export const signUp = defineForm({
  email: field.text(check.isEmail),
  password: field.password(check.minLength(8)),
  confirm: field.password(),
  age: optional(field.number(check.clamp(13, 120))),
  plan: field.choice(['free', 'pro']),
  terms: field.checkbox(check.isTrue),
  team: field.list(field.group({ name: field.text() }), check.minLength(1)),
}).rule(['password', 'confirm'], (v) => v.password === v.confirm, { message: 'Passwords differ' });

export const filledIn = () => ({
  email: 'ada@example.com',
  password: 'long enough',
  confirm: 'long enough',
  age: '36',
  plan: 'pro' as const,
  terms: true,
  team: [{ name: 'Ada' }],
});
