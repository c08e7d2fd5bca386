import { packageBuilds } from '@typefit/config/tsup';

export default packageBuilds({ index: 'src/index.ts', react: 'src/react.ts' });
