import { tagOf } from '../issues/records.js';

// `instanceof` would miss another realm's files, and a server has no FileList.
export const isFile = (value: unknown): value is File => tagOf(value) === 'File';

export const isFileList = (value: unknown): value is ArrayLike<unknown> =>
  tagOf(value) === 'FileList';

/** An untouched file input sends an empty file, which servers and frameworks name variously. */
export const isPlaceholderFile = (value: unknown): boolean =>
  isFile(value) && value.size === 0 && /^(undefined|blob)?$/.test(value.name);
