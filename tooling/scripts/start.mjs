import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, root } from './pnpm.mjs';
import { serve } from './serve.mjs';

build('./apps/*-demo');

console.log('For the manual, with type hovers and a playground, run `npm run docs`.');
console.log('Starting the demos. Press Ctrl-C to stop them.');
serve(readdirSync(join(root, 'apps')).filter((name) => name.endsWith('-demo')));
