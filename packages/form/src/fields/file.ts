import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import type { FileListType, FileType } from '../issues/platform.js';
import { problem, REQUIRED } from '../issues/problem.js';
import { isBlank } from '../reading/blank.js';
import { isFile, isFileList, isPlaceholderFile } from '../reading/files.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

const NOT_A_FILE = /* @__PURE__ */ problem('invalid.file', 'Choose a file.');
const SEVERAL_FILES = /* @__PURE__ */ problem('invalid.severalFiles', 'Choose only one file.');

function readFile(raw: unknown): unknown {
  if (isBlank(raw)) return REQUIRED;
  const files = Array.isArray(raw) || isFileList(raw) ? raw : [raw];
  if (files.length === 0) return REQUIRED;
  if (!isFile(files[0])) return NOT_A_FILE;
  if (files.length > 1) return SEVERAL_FILES;
  return isPlaceholderFile(files[0]) ? REQUIRED : files[0];
}

/**
 * One file, from a `File` or a `FileList`. A draft never stores it.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const photo = field.file(check.maxSize(5_000_000), check.hasType('image/*'));
 * ```
 */
export function file<Given extends Checks<FileType> = []>(
  ...checks: CheckArguments<FileType, Given>
): Field<FileType | FileListType | null, FileType, HasAsyncCheck<Given>> {
  return inputField('file', readFile, checks, {
    takesSeveral: true,
    blank: () => null,
    isEmpty: (raw) => readFile(raw) === REQUIRED,
  });
}
