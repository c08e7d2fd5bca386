import { packageTests } from '@typefit/config/vitest';

export default packageTests({ environment: 'jsdom', setupFiles: ['src/unmount.fixture.ts'] });
