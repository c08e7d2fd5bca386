import { packageTests } from '@typefit/config/vitest';

export default packageTests({
  typecheck: { enabled: false },
  globalSetup: 'src/pack.ts',
  maxWorkers: 2,
  testTimeout: 900_000,
  hookTimeout: 900_000,
});
