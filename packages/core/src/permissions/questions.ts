import { describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { isPlainObject } from '../values/plain-object.js';
import type { Permissions } from './types.js';

type IsAllowed = (key: string) => boolean;

export type Questions<Key extends string = string> = Pick<
  Permissions<Key>,
  'getPermissions' | 'hasAll' | 'hasAny' | 'assert' | 'explain'
>;

function answerList(isAllowed: IsAllowed, keys: readonly string[]): boolean[] {
  if (!Array.isArray(keys)) refuse('keys', 'an array', keys);
  // Spreading fills holes, which `map` and `every` would skip as if they were allowed.
  return [...keys].map(isAllowed);
}

function answerEach(isAllowed: IsAllowed, question: string[] | Record<string, string>): unknown {
  const answerEntry = (key: string | undefined): boolean => key !== undefined && isAllowed(key);
  if (Array.isArray(question)) return [...question].map(answerEntry);
  if (!isPlainObject(question)) refuse('The question', 'a key, a list or a record', question);
  return Object.fromEntries(
    Object.entries(question).map(([name, key]) => [name, answerEntry(key)]),
  );
}

/** Every way to ask, given the answer for one key. */
export function questionsFor(isAllowed: IsAllowed, explain: Questions['explain']): Questions {
  const getPermissions = (question: string | string[] | Record<string, string>): unknown =>
    typeof question === 'string' ? isAllowed(question) : answerEach(isAllowed, question);
  return {
    getPermissions: getPermissions as Permissions['getPermissions'],
    hasAll: (keys) => !answerList(isAllowed, keys).includes(false) && keys.length > 0,
    hasAny: (keys) => answerList(isAllowed, keys).includes(true),
    assert(key) {
      if (isAllowed(key)) return;
      const message = `Permission ${describeValue(key)} is denied. It needs a grant and no deny.`;
      throw new TypefitError('permission-denied', message);
    },
    explain,
  };
}
