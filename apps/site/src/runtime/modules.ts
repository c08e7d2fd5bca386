import * as core from '@typefit/core';
import * as form from '@typefit/form';
import * as locales from '@typefit/form/locales';
import * as saga from '@typefit/saga';
import * as reduxSaga from 'redux-saga';
import * as effects from 'redux-saga/effects';
import type { Assert } from './assert-types.js';
import { isModuleName, type ModuleName, missingModuleMessage } from './module-names.js';

export function createRequire(assert: Assert): (name: string) => object {
  const modules: Record<ModuleName, object> = {
    '@typefit/core': core,
    '@typefit/form': form,
    '@typefit/form/locales': locales,
    '@typefit/saga': saga,
    'redux-saga': reduxSaga,
    'redux-saga/effects': effects,
    'node:assert/strict': { default: assert },
  };
  return (name) => {
    if (!isModuleName(name)) throw new Error(missingModuleMessage(name));
    // The mark tells the compiled imports that `default` is the default export.
    return { __esModule: true, ...modules[name] };
  };
}
