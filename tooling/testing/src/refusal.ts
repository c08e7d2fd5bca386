import { expect } from 'vitest';

/** Asserts that `action` throws a `TypefitError` with this code, whose message names the cause. */
export function expectRefusal(action: () => unknown, code: string, message: string | RegExp): void {
  expect(action).toThrow(
    expect.objectContaining({
      name: 'TypefitError',
      code,
      message:
        typeof message === 'string'
          ? expect.stringContaining(message)
          : expect.stringMatching(message),
    }),
  );
}
