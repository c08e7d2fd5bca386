import declarations from 'virtual:declarations';
import { expose } from 'comlink';
import { createPlaygroundCompiler } from './compiler.js';

expose(createPlaygroundCompiler(declarations));
