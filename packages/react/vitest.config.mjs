import { packageTests } from '@typefit/config/vitest';

export default packageTests({ environment: 'jsdom', setupFiles: ['@typefit/testing/unmount'] });
