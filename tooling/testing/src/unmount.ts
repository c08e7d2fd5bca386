import { afterEach } from 'vitest';

// Testing Library sets itself up on import, which in a shared worker happens for one file only.
if ('document' in globalThis) {
  const { cleanup } = await import('@testing-library/react');
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  afterEach(cleanup);
}
