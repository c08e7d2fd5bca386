import { describeValue, refuse } from '../errors/refuse.js';
import { INVALID_POLICY } from '../permissions/check-config.js';
import { readProperty } from '../values/properties.js';
import { isComparable, isUserTest } from './conditions.js';
import { checkRecord } from './record.js';
import type { ConditionValue, FieldTest } from './types.js';

/** What is kept of a user: the properties that conditions name, unless absent or `null`. */
export type KeptUser = ReadonlyMap<string, ConditionValue | readonly ConditionValue[]>;

const NOBODY: KeptUser = /* @__PURE__ */ new Map();

function checked(property: string, value: unknown): ConditionValue {
  if (isComparable(value)) return value;
  const expected = 'a string, a finite number, a boolean, or a list of those';
  return refuse(`The user's ${describeValue(property)}`, expected, value, INVALID_POLICY);
}

export function keepUser(user: object | null | undefined, properties: readonly string[]): KeptUser {
  checkRecord('user', user, INVALID_POLICY);
  if (!user) return NOBODY;
  const kept = new Map<string, ConditionValue | ConditionValue[]>();
  for (const property of properties) {
    const value = readProperty(user, property);
    if (Array.isArray(value)) {
      kept.set(
        property,
        Array.from(value, (entry) => checked(property, entry)),
      );
    } else if (value !== undefined && value !== null) {
      kept.set(property, checked(property, value));
    }
  }
  return kept;
}

/** What a field may be for this user, or `undefined` if they lack the property that would say. */
export function allowedValues(
  test: FieldTest,
  user: KeptUser,
): readonly ConditionValue[] | undefined {
  const allowed = isUserTest(test) ? user.get(test.user) : test;
  return allowed === undefined || (typeof allowed === 'object' && allowed) ? allowed : [allowed];
}
