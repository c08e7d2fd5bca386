import { packageTests } from '@typefit/config/vitest';

// Files share a worker, since loading jsdom and React for each costs more than its tests do.
export default packageTests({ isolate: false, setupFiles: ['src/react/unmount.fixture.ts'] });
