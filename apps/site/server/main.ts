import { serveDemo } from '@typefit/demo-kit/serve';

await serveDemo({ name: 'The manual and the playground', port: 5180 });
