import type { ApplyEach, CallEach, CpsEach } from './signatures/each-overload.js';
import type { Explain } from './signatures/explaining.js';
import type { ApplyInferring, CallGeneric, CallInferring } from './signatures/inferring.js';
import type { QuickApply, QuickCaller, QuickRetry } from './signatures/quick.js';
import type { Effects, Starting } from './signatures/results.js';

export interface Starter<Kind extends Starting>
  extends QuickCaller<Kind>,
    CallEach<Kind, []>,
    CallGeneric<Kind, []>,
    CallInferring<Kind, []>,
    Explain<'call', Kind> {}

type RetryLead = [maxTries: number, delayMs: number];

export interface Retry
  extends QuickRetry,
    CallEach<'call', RetryLead>,
    CallGeneric<'call', RetryLead>,
    CallInferring<'call', RetryLead>,
    Explain<'retry'> {}

/** The type of `call`, `fork`, `spawn` and `retry`. `Lead` is what comes before the function. */
export type Caller<Kind extends Starting, Lead extends unknown[] = []> = Lead extends []
  ? Starter<Kind>
  : Retry;

/** The type of `apply`. */
export interface Apply extends QuickApply, ApplyEach, ApplyInferring, Explain<'apply'> {}

/** What a function run by `cps` reports to. It may set `cancel`, to hear of a cancellation. */
export interface NodeCallback<Value = unknown> {
  (error: unknown, value?: Value): void;
  cancel?: () => void;
}

/** It types the callback of an inline function. */
type CpsInline = <Value = unknown>(
  fn: (callback: NodeCallback<Value>) => unknown,
) => Effects<Value>['cps'];

/** The type of `cps`. */
export interface Cps extends CpsEach, CpsInline, Explain<'cps'> {}
