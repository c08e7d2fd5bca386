import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { check, defineForm, describeField, field, labelled, optional, orElse } from '../index.js';

const form = defineForm({
  lines: field.list(
    field.group({ sku: labelled(field.text(check.minLength(2), check.maxLength(8)), 'SKU') }),
  ),
  age: optional(field.number(check.clamp(13, 120), check.min(18))),
  day: field.date(check.notBefore(() => '2024-03-04')),
  at: field.dateTime(check.notAfter('2024-03-04')),
  size: orElse(field.choice(['', 10, 2]), 2),
  news: field.checkbox(),
  terms: field.checkbox(check.isTrue),
  scans: field.list(field.file(check.hasType('image/*', '.pdf')), check.notEmpty),
  pay: labelled(field.variant('by', { cash: {}, card: { limit: field.money('EUR') } }), 'Payment'),
});

test.each([
  ['lines', { kind: 'list', required: false }],
  ['lines.0.sku', { kind: 'text', label: 'SKU', required: true, minLength: 2, maxLength: 8 }],
  ['age', { kind: 'number', required: false, min: 18, max: 120 }],
  ['day', { kind: 'date', required: true, min: '2024-03-04' }],
  ['at', { kind: 'dateTime', required: true, max: '2024-03-04T23:59:59' }],
  ['size', { kind: 'choice', required: false, options: [10, 2] }],
  ['news', { kind: 'checkbox', required: false }],
  ['terms', { kind: 'checkbox', required: true }],
  ['scans', { kind: 'list', required: true, accept: 'image/*,.pdf' }],
  ['pay.by', { kind: 'choice', label: 'Payment', required: true, options: ['cash', 'card'] }],
  ['pay.limit', { kind: 'money', required: true }],
])('%s is described', (name, description) => {
  expect(describeField(form, name)).toStrictEqual(description);
});

test.each(['lines.first.sku', 'constructor', 7])('the name %j is refused', (name) => {
  expectRefusal(() => describeField(form, name), 'invalid-argument', 'one that the form has');
});

test('a name that branches share has what holds for them all', () => {
  const pay = field.variant('by', {
    card: { bank: labelled(field.choice(['a', 'b']), 'Issuer') },
    wire: { bank: labelled(optional(field.choice(['b', 'c'])), 'Bank') },
  });
  expect(describeField(defineForm({ pay }), 'pay.bank')).toStrictEqual({
    kind: 'choice',
    required: false,
    options: ['a', 'b', 'c'],
  });
});
