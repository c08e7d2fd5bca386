import { createAction } from '@reduxjs/toolkit';
import type { SagaGenerator } from '../index.js';

export interface User {
  name: string;
}

export const added = createAction<number, 'added'>('added');
export const renamed = createAction<string, 'renamed'>('renamed');

export type Added = ReturnType<typeof added>;
export type Renamed = ReturnType<typeof renamed>;

/** For type tests: what `yield*` gives. */
export declare function resultOf<Result>(effect: SagaGenerator<Result>): Result;
