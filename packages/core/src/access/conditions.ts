import { assertKnownProperties, describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { INVALID_POLICY } from '../permissions/check-config.js';
import { isPlainObject } from '../values/plain-object.js';
import { ownKeys } from '../values/properties.js';
import type { FieldTest } from './types.js';

export const isComparable = (value: unknown): value is string | number | boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

function checkTest(subject: string, test: unknown): void {
  if (isPlainObject(test)) {
    assertKnownProperties(subject, test, ['user'], INVALID_POLICY);
    if (typeof test.user === 'string' && test.user !== '') return;
    refuse(`user in ${subject}`, "the name of a user's property", test.user, INVALID_POLICY);
  }
  const values: unknown[] = Array.isArray(test) ? test : [test];
  if (values.length === 0) {
    throw new TypefitError(INVALID_POLICY, `The list for ${subject} is empty. Add a value.`);
  }
  for (const value of values) {
    if (value === null || isComparable(value)) continue;
    const expected = 'a string, a finite number, a boolean or null';
    refuse(`Each value for ${subject}`, expected, value, INVALID_POLICY);
  }
}

export function checkConditions(conditions: unknown): void {
  if (!isPlainObject(conditions)) {
    refuse('conditions', 'an object of conditions', conditions, INVALID_POLICY);
  }
  for (const [name, condition] of Object.entries(conditions)) {
    const subject = `condition ${describeValue(name)}`;
    if (!isPlainObject(condition)) {
      refuse(subject, 'an object of fields, such as { isLocked: true }', condition, INVALID_POLICY);
    }
    const fields = ownKeys(condition);
    if (fields.length === 0) {
      throw new TypefitError(INVALID_POLICY, `The ${subject} is empty. Add a field to test.`);
    }
    for (const field of fields) {
      // JSON would drop a symbol, such as an ORM's operator, and so loosen the condition.
      if (typeof field !== 'string') {
        refuse(`Each field of ${subject}`, 'a string', field, INVALID_POLICY);
      }
      checkTest(`field ${describeValue(field)} of ${subject}`, condition[field]);
    }
  }
}

type UserTest = Extract<FieldTest, { user: string }>;

export const isUserTest = (test: FieldTest): test is UserTest => isPlainObject(test);
