import { assertKnownProperties } from '@typefit/core';
import type { Messages } from './messages.js';

/** What a form needs of `createPermissions`' result, whatever its key type. */
export interface FormPermissions {
  getPermissions(key: never): boolean;
  subscribe?(listener: () => void): () => void;
}

export interface FormContext {
  /** How numbers and dates are read, such as `'de-CH'`. An unknown one counts as none. */
  readonly locale?: string | undefined;
  readonly messages?: Messages | undefined;
  /** Decides the `guarded` fields. Without it they are all skipped. */
  readonly permissions?: FormPermissions | undefined;
}

/** A context as it may be passed. */
export interface GivenContext extends Omit<FormContext, 'locale'> {
  /** A tag such as `'de-CH'` or `'pt_BR'`, or an Accept-Language header, which may be missing. */
  readonly locale?: string | null | undefined;
}

export type Locale = GivenContext['locale'];

const PROPERTIES = ['locale', 'messages', 'permissions'];

export function assertContext(context: GivenContext): void {
  assertKnownProperties('the context', context, PROPERTIES);
}
