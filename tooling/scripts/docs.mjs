import { build } from './pnpm.mjs';
import { serve } from './serve.mjs';

console.log('Building the packages and the site. The first time, this takes about two minutes.');
build('./apps/site');

if (!process.argv.includes('--no-serve')) {
  console.log('Serving the site in apps/site/dist. Press Ctrl-C to stop it.');
  serve(['site']);
}
