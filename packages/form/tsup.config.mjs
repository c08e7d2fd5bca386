import { packageBuilds } from '@typefit/config/tsup';

export default packageBuilds({
  index: 'src/index.ts',
  locales: 'src/locales.ts',
  react: 'src/react.ts',
});
