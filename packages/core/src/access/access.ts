import { assertKnownProperties, refuse } from '../errors/refuse.js';
import { INVALID_POLICY } from '../permissions/check-config.js';
import { questionsFor } from '../permissions/questions.js';
import { createListeners, givenParts } from '../permissions/updates.js';
import { isPlainObject } from '../values/plain-object.js';
import { allows, explain } from './decide.js';
import { configOf, createHolder, type Holder } from './holder.js';
import { type CompiledPolicy, compilePolicy } from './policy.js';
import { checkRecord, type MaybeRecord } from './record.js';
import type { Access, AccessConfig, ForUserOptions, RecordPermissions } from './types.js';
import { whereOf } from './where.js';

const HOLDER_PARTS = ['roles', 'grants', 'denies', 'user'];
const CONFIG_PARTS = ['conditions', 'policy', ...HOLDER_PARTS];
const FOR_USER_OPTIONS = [...HOLDER_PARTS, 'unknownRoles'];

function holderFor(policy: CompiledPolicy, options: ForUserOptions): Holder {
  const subject = "forUser's options";
  if (!isPlainObject(options)) refuse(subject, 'an object', options, INVALID_POLICY);
  assertKnownProperties(subject, options, FOR_USER_OPTIONS, INVALID_POLICY);
  const { unknownRoles, roles }: ForUserOptions = options;
  if (unknownRoles !== undefined && unknownRoles !== 'ignore') {
    refuse('unknownRoles', '"ignore" or left out', unknownRoles, INVALID_POLICY);
  }
  if (!unknownRoles || !Array.isArray(roles)) return createHolder(subject, policy, options);
  // What is no name at all stays, to be refused.
  const kept = [...roles].filter(
    (role) => typeof role !== 'string' || Object.hasOwn(policy.roles, role),
  );
  return createHolder(subject, policy, { ...options, roles: kept });
}

// Laid over another user's access with `update`, a user's JSON must leave nothing of that user.
const NOTHING_HELD: AccessConfig = { roles: [], grants: [], denies: [], user: null };

/** The blanks give the order of the JSON's parts, and what stands for a part that is not held. */
function accessOf(first: Holder, firstBlanks: AccessConfig = {}): Access {
  const { subscribe, notifyAll } = createListeners();
  let holder = first;
  let blanks = firstBlanks;
  const currentConfig = (): AccessConfig => ({ ...blanks, ...givenParts(configOf(holder)) });

  function on(record: MaybeRecord): RecordPermissions {
    checkRecord('The record', record);
    return questionsFor(
      (key) => allows(holder.matchesOf(key), record),
      (key) => explain(holder.matchesOf(key), record),
    );
  }

  const withNoRecord = on(undefined);
  // Spreading would cost more than all the rest of `forUser`.
  return {
    getPermissions: withNoRecord.getPermissions,
    hasAll: withNoRecord.hasAll,
    hasAny: withNoRecord.hasAny,
    assert: withNoRecord.assert,
    explain: withNoRecord.explain,
    on,
    filter(key, records) {
      if (!Array.isArray(records)) refuse('records', 'an array', records);
      const matches = holder.matchesOf(key);
      return records.filter((record) => {
        checkRecord('Each of records', record);
        return allows(matches, record);
      });
    },
    where: (key) => whereOf(holder.matchesOf(key)),
    forUser(options) {
      const { policy } = holder;
      return accessOf(holderFor(policy, options), policy.source.conditions && NOTHING_HELD);
    },
    update(changes) {
      const given = givenParts(changes);
      assertKnownProperties('the config', given, CONFIG_PARTS, INVALID_POLICY);
      const next = { ...currentConfig(), ...given };
      const isNewPolicy = 'policy' in given || 'conditions' in given;
      holder = createHolder('the config', isNewPolicy ? compilePolicy(next) : holder.policy, next);
      const inOrder = Object.fromEntries(Object.keys(next).map((part) => [part, undefined]));
      blanks = { ...inOrder, ...firstBlanks };
      notifyAll();
    },
    subscribe,
    toJSON: () => JSON.parse(JSON.stringify(currentConfig())),
  };
}

/**
 * `createPermissions` with conditions on records, a cheap copy for each request, and queries.
 * Name a key type and a record type, as in `createAccess<Key, Post>()`, to have both checked.
 *
 * @example
 * ```ts
 * import { createAccess } from '@typefit/core';
 *
 * const access = createAccess({
 *   conditions: { own: { authorId: { user: 'id' } } },
 *   policy: { author: { grants: ['post:read'], grantsIf: { own: ['post:edit'] } } },
 * });
 * const mine = access.forUser({ roles: ['author'], user: { id: 7 } });
 * const canEdit = mine.on({ authorId: 7 }).getPermissions('post:edit'); // true
 * const editable = mine.where('post:edit'); // { anyOf: [{ authorId: [7] }], noneOf: [] }
 * ```
 */
export function createAccess<Key extends string = string, Subject extends object = object>(
  config?: NoInfer<AccessConfig<Key, Subject>>,
): Access<Key, Subject>;
export function createAccess(config: AccessConfig = {}): Access {
  const access = accessOf(createHolder('the config', compilePolicy({}), {}));
  access.update(config);
  return access;
}
