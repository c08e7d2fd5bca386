/** What code in the playground can import. */
export const MODULE_NAMES = [
  '@typefit/core',
  '@typefit/form',
  '@typefit/form/locales',
  '@typefit/saga',
  'redux-saga',
  'redux-saga/effects',
  'node:assert/strict',
] as const;

export type ModuleName = (typeof MODULE_NAMES)[number];

export const isModuleName = (name: string): name is ModuleName =>
  MODULE_NAMES.some((known) => known === name);

export const missingModuleMessage = (name: string): string =>
  `The playground cannot import '${name}'. It has ${MODULE_NAMES.join(', ')}.`;
