import { packageTests } from '@typefit/config/vitest';

export default packageTests({ typecheck: { enabled: false }, testTimeout: 180_000 });
