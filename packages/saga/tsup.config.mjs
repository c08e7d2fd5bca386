import { packageBuilds } from '@typefit/config/tsup';

export default packageBuilds();
