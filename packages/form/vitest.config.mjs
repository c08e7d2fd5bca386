import { packageTests } from '@typefit/config/vitest';

export default packageTests({ setupFiles: ['src/react/unmount.fixture.ts'] });
