/**
 * Runs a package's behaviour tests and type tests together.
 *
 * @param {object} [overrides] Vitest's `test` options.
 */
export function packageTests(overrides) {
  return {
    test: {
      include: ['src/**/*.test.{ts,tsx}'],
      // Some tests run the compiler or a database while other packages share the cores.
      testTimeout: 60_000,
      hookTimeout: 60_000,
      // Files share a worker, since loading the compiler or jsdom costs more than most tests do.
      isolate: false,
      restoreMocks: true,
      unstubGlobals: true,
      typecheck: {
        enabled: true,
        include: ['src/**/*.test-d.{ts,tsx}'],
        tsconfig: 'tsconfig.type-tests.json',
      },
      ...overrides,
    },
  };
}
