/** The part of Node's `assert` that the recipes use. Each assertion that holds prints its value. */
export interface Assert {
  /** Throws unless both are the same value, as `Object.is` compares them. */
  equal(actual: unknown, expected: unknown): void;
  /** Throws unless both have the same contents. */
  deepEqual(actual: unknown, expected: unknown): void;
}

declare const assert: Assert;
export default assert;
