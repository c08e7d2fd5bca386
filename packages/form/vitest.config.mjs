import { packageTests } from '@typefit/config/vitest';

// Testing Library unmounts after each test only if it finds a global `afterEach`.
export default packageTests({ globals: true });
