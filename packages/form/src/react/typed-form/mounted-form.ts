import type { FieldValues, UseFormProps, UseFormReturn } from 'react-hook-form';
import type { FormNode } from '../../fields/form-node.js';
import type { FormContext, GivenContext } from '../../issues/context.js';
import type { Finding } from '../../issues/pass.js';
import type { AnyResolver } from '../resolver/create-resolver.js';
import type { EarlyEntry } from './early-entries.js';
import { createEmitter, emit } from './emitter.js';
import type { FormChange, FormReset, SubmitListener } from './form-tools.js';
import type { Outcome } from './types.js';

export type Methods = UseFormReturn<FieldValues, FormContext, unknown>;

/** What each render of `useTypedForm` brings up to date. */
export interface Rendered {
  readonly id: string;
  readonly isHydrating: boolean;
  readonly form: FormNode;
  readonly context: GivenContext;
  readonly options: Pick<
    UseFormProps,
    | 'criteriaMode'
    | 'reValidateMode'
    | 'mode'
    | 'progressive'
    | 'shouldFocusError'
    | 'shouldUseNativeValidation'
  >;
  readonly resolver: AnyResolver;
  readonly methods: Methods;
}

const createEvents = () => ({
  change: createEmitter<(change: FormChange) => void>(),
  reset: createEmitter<(reset: FormReset) => void>(),
  submit: createEmitter<SubmitListener>(),
  outcome: createEmitter<(outcome: Outcome) => void>(),
  /** The resolver was asked about one field. */
  validation: createEmitter<(name: string) => void>(),
  // For the fields' components.
  state: createEmitter<() => void>(),
  stateOrValues: createEmitter<() => void>(),
});

/** What lasts for as long as the hook is mounted. */
export interface Lasting {
  readonly events: ReturnType<typeof createEvents>;
  /** Of the resolver's last answer. */
  findings: readonly Finding[];
  isSubmitted: boolean;
  /** Whether the first effects have run, which on a server they never do. */
  isInteractive: boolean;
  /** Whether field props carry the values, for a page that must work without JavaScript. */
  rendersValues: boolean;
  /** By input, or by the name of a set of radio buttons: what it held when it was hydrated. */
  readonly earlyEntries: Map<object | string, { name: string; entry: EarlyEntry | undefined }>;
  /** Whether the input with the first error was disabled, and gets the focus once it is not. */
  awaitsFocus: boolean;
  /** How often `setIssues` has refused. A submit during which it does has not succeeded. */
  refusals: number;
}

export type MountedForm = Rendered & Lasting;

export const createLasting = (): Lasting => ({
  events: createEvents(),
  findings: [],
  isSubmitted: false,
  isInteractive: false,
  rendersValues: false,
  earlyEntries: new Map(),
  awaitsFocus: false,
  refusals: 0,
});

/** Has each field's component look whether what it shows has changed. */
export function announceState({ events }: MountedForm): void {
  emit(events.state);
  emit(events.stateOrValues);
}
