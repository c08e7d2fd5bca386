import { packageTests } from '@typefit/config/vitest';

export default packageTests({ setupFiles: ['@typefit/testing/unmount'] });
