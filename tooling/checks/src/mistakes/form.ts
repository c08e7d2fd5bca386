import type { Catalogue } from './catalogue.js';

export const form: Catalogue = {
  prelude: `import * as form from '@typefit/form';
    import * as hooks from '@typefit/form/react';
    const { check, field } = form;
    const isFree = form.asyncCheck(async () => true);
    const login = form.defineForm({ email: field.text(), password: field.password() });`,
  mistakes: [
    [`field.number(check.isEmail)`, /string.*number/],
    [`field.text(check.isTrue)`, /boolean.*string/],
    [`field.text(check.minLength)`, /least: number/],
    [`field.text(check.minLength('8'))`, /string.*number/],
    [`field.text(async () => true)`, /Promise/],
    [`field.choice('a', 'b')`, /string/],
    [`field.list(field.text)`, /Field<|checks/],
    [`field.list({ name: field.text() })`, /name/],
    [`form.defineForm({ email: field.text })`, /Field<|checks/],
    [`form.defineForm({ email: 'text' })`, /string/],
    [
      `form.defineForm({ plan: field.text(), seats: field.number(), note: field.onlyIf('plna', () => true, field.text()) })`,
      /onlyIf names 'plna'/,
    ],
    [
      `field.group({ plan: field.text(), seats: field.number(), note: field.onlyIf('plan', check.isTrue, field.text()) })`,
      /not take the type of 'plan'/,
    ],
    [`form.optional(field.text)`, /Field<|checks/],
    [`form.withMessage(check.isEmail, 1)`, /number/],
    [`form.withMessage('Too short', check.isEmail)`, /string/],
    [`form.withMessage(isFree, 1)`, /number/],
    [`form.withMessage((text) => text.length, 'Too short')`, /number.*boolean/],
    [`form.withMessage(async () => true, 'Taken')`, /Promise/],
    [`form.asyncCheck(async () => true, { debounse: 1 })`, /debounse/],
    [`field.money(check.min(0))`, /string/],
    [`field.text(check.maxSize(1))`, /File/],
    [`field.list(field.group({ sku: field.text() }), check.uniqueBy('skew'))`, /skew/],
    [`field.variant('by', { card: { by: field.text() } })`, /named like the tag/],
    [`form.transform(field.number(), (text: string) => text)`, /number.*string|string.*number/],
    [`form.defineChecks({ isLong: (text: string) => text.length })`, /must return a boolean/],
    [`form.describeField(login, 'emial')`, /emial/],
    [`login.rule(['emial'], () => true)`, /emial/],
    [`login.rule(['email'], ({ password }) => !password)`, /password/],
    [`login.validate({}).value`, /'value'/],
    [`login.validate({}, { local: 'de' })`, /local/],
    [`form.toInput(login, { emial: 'a' })`, /emial/],
    [`hooks.formResolver({ email: field.text() })`, /email/],
    [`hooks.useTypedForm({ form: login, plugins: [hooks.useSteps], steps: [['emial']] })`, /emial/],
    [`hooks.useTypedForm({ form: login, plugins: [hooks.useSteps] })`, /steps/],
    [`hooks.useTypedForm({ form: login, plugins: [hooks.useDraft] })`, /draftKey/],
    [
      `hooks.useTypedForm({ form: login, plugins: [hooks.useDraft, hooks.useDraft], draftKey: 'a' })`,
      /is added twice/,
    ],
    [`hooks.useTypedForm({ form: login, draftKey: 'a' })`, /draftKey/],
    [`hooks.useTypedForm({ form: login, defaultValues: { emial: '' } })`, /emial/],
    [`hooks.useTypedForm({ form: login }).getFieldProps('emial')`, /emial/],
    [`hooks.formFor(login).useField('emial')`, /emial/],
    [`hooks.useTypedForm({ form: login, plugins: [hooks.useFormAction] })`, /'action' is required/],
    [`hooks.useTypedForm({ form: login, plugins: [hooks.useStepJumps] })`, /step|next/],
    [`hooks.useTypedForm(login)`, /'form'|Form</],
  ],
};
