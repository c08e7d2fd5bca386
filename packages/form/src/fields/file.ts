import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { MAX_LIST_ROWS } from '../engine/limits.js';
import type { Reader } from '../engine/node.js';
import { invalid, REQUIRED } from '../engine/problem.js';
import type { FileListType, FileType } from '../form/platform.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

const NOT_A_FILE = /* @__PURE__ */ invalid('Choose a file.');
const SEVERAL_FILES = /* @__PURE__ */ invalid('Choose only one file.');

// `instanceof` would miss another realm's files, and a server has no FileList.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

const isFile = (value: unknown): value is File => tagOf(value) === '[object File]';

const isFileList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || tagOf(value) === '[object FileList]';

/** What a `multiple` input holds, as rows. Untouched, it sends one empty file with no name. */
export const fileRows = (raw: unknown): unknown =>
  isFileList(raw) && raw.length <= MAX_LIST_ROWS
    ? Array.from(raw).filter((each) => !isFile(each) || each.size > 0 || each.name !== '')
    : raw;

const readFile: Reader = (raw) => {
  const files = isFileList(raw) ? raw : [raw];
  if (files.length === 0) return REQUIRED;
  if (!isFile(files[0])) return NOT_A_FILE;
  if (files.length > 1) return SEVERAL_FILES;
  return files[0].size > 0 ? files[0] : REQUIRED;
};

/**
 * One file, from a `File` or a `FileList`. An empty one is blank. A draft never stores it.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const photo = field.file((file) => file.size < 5_000_000);
 * ```
 */
export function file<Given extends Checks<FileType> = []>(
  ...checks: CheckArguments<FileType, Given>
): Field<FileType | FileListType | null, FileType, HasAsyncCheck<Given>> {
  return inputField('file', readFile, checks, null);
}
