import { check, defineForm, field } from '@typefit/form';

export const context = { locale: 'de' };

export const join = defineForm({
  email: field.email(),
  password: field.password(),
  fee: field.money('EUR'),
  plan: field.choice(['free', 'pro']),
  country: field.choice(['at', 'ch']),
  news: field.checkbox(),
  terms: field.checkbox(check.isTrue),
});
