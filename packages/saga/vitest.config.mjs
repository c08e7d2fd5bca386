import { packageTests } from '@typefit/config/vitest';

export default packageTests();
