import type { AnyData, IsAny } from '../values/type-operators.js';
import type { Overlap } from './overlap.js';
import type { Case } from './when.js';

// A call is resolved one argument at a time. Each member of a union argument goes on with only
// the cases that it might pass, so no list of all combinations is ever built.

/** How a case stands with the arguments so far. `'excused'` is a maybe that `any` lets compile. */
type Standing = 'sure' | 'excused' | 'maybe';

interface Candidate<Params = unknown, Left = unknown, Result = unknown, Status = Standing> {
  params: Params;
  /** The parameters that no argument has met yet. */
  left: Left;
  result: Result;
  status: Status;
}

// The compiler lets `number` stand for a numeric enum member; as text it does not.
type Covers<Argument, Param> = [Argument] extends [Param]
  ? [number] extends [Argument]
    ? [Argument] extends [number]
      ? `${number}` extends `${Param & number}`
        ? true
        : false
      : true
    : true
  : false;

type Meet<Argument, Param, Status> =
  IsAny<Argument> extends true
    ? unknown extends Param
      ? Status
      : Status extends 'sure'
        ? 'excused'
        : Status
    : Covers<Argument, Param> extends true
      ? Status
      : true extends Overlap<Argument, Param>
        ? 'maybe'
        : 'out';

type Survivor<Each extends Candidate, Left, Status> = Status extends 'out'
  ? []
  : [Candidate<Each['params'], Left, Each['result'], Status>];

type Advance<Each extends Candidate, Argument> = Each['left'] extends readonly []
  ? []
  : Each['left'] extends readonly [unknown?, ...infer Left]
    ? Survivor<Each, Left, Meet<Argument, Each['left'][0], Each['status']>>
    : [];

type Survivors<Candidates, Argument, Kept extends unknown[] = []> = Candidates extends [
  infer First extends Candidate,
  ...infer Rest,
]
  ? Survivors<Rest, Argument, [...Kept, ...Advance<First, Argument>]>
  : Kept;

/** Boxed, so that a result of `unknown` does not swallow `'no case'`. */
interface Outcome<Result> {
  result: Result;
}

/** Two classes with the same members are one type, so the later one's case may be the one to run. */
type LookAlikes<Params, Later> =
  Later extends Candidate<Params, unknown, infer Result, 'sure'>
    ? Params extends Later['params'] & unknown[]
      ? [Extract<Params[number], object>] extends [never]
        ? never
        : Outcome<Result>
      : never
    : never;

/** Every case that might run, up to the first that surely does. */
type Outcomes<Candidates, Failure = 'no case', Found = never> = Candidates extends [
  infer First extends Candidate,
  ...infer Rest,
]
  ? [] extends First['left']
    ? First['status'] extends 'sure'
      ? Found | Outcome<First['result']> | LookAlikes<First['params'], Rest[number]>
      : Outcomes<
          Rest,
          First['status'] extends 'excused' ? never : Failure,
          Found | Outcome<First['result']>
        >
    : Outcomes<Rest, Failure, Found>
  : Found | Failure;

type WalkEach<Candidates, Argument, Rest> = Argument extends unknown
  ? Walk<Survivors<Candidates, Argument>, Rest>
  : never;

type Walk<Candidates, Args> = Args extends readonly []
  ? Outcomes<Candidates>
  : Args extends readonly [infer First, ...infer Rest]
    ? WalkEach<Candidates, First, Rest>
    : 'no case' | Outcome<Extract<Candidates, Candidate[]>[number]['result']>;

type CandidatesOf<Cases extends readonly Case[]> = {
  -readonly [Index in keyof Cases]: Cases[Index] extends Case<infer Params, infer Result>
    ? Candidate<Params, Params, Result, 'sure'>
    : never;
};

type ParamsOf<Each> = Each extends Case<infer Params> ? Params : never;

type Tails<Params> = Params extends readonly []
  ? never
  : Params extends readonly [unknown?, ...infer Rest]
    ? Rest
    : never;

/** The arguments without those beyond the longest of `Params`. */
type Cut<Args, Params> = [Tails<Params>] extends [never]
  ? []
  : Args extends readonly [infer First, ...infer Rest]
    ? [First, ...Cut<Rest, Tails<Params>>]
    : Args;

type Used<Cases extends readonly Case[], Args> = Extract<
  Cut<Args, ParamsOf<Cases[number]>>,
  readonly unknown[]
>;

type Resolved<Cases extends readonly Case[], Args> = Walk<CandidatesOf<Cases>, Used<Cases, Args>>;

type Fitting<Cases extends readonly Case[], Args> =
  'no case' extends Resolved<Cases, Args> ? ParamsOf<Cases[number]> : Used<Cases, Args>;

/**
 * The parameters for a call: its arguments if they fit, those cut short if there is a surplus,
 * and otherwise every case's parameters, against which the compiler then words its error.
 */
export type Accepted<Cases extends readonly Case[], Args extends readonly unknown[]> =
  // `Args` must be a direct branch, or the compiler would not infer it as `const`.
  [Args] extends [Fitting<Cases, Args>] ? Args : Fitting<Cases, Args>;

/** What an overloaded function gives for these arguments. */
export type OverloadResult<Cases extends readonly Case[], Args> = [Resolved<Cases, Args>] extends [
  never,
]
  ? never
  : [Resolved<Cases, Args>] extends ['no case']
    ? CandidatesOf<Cases>[number]['result']
    : Extract<Resolved<Cases, Args>, Outcome<unknown>>['result'];

/** As wide as `unknown`, but naming the cases' parameters gives an inline callback its types. */
export type AnyArgument<Cases extends readonly Case[]> = AnyData | ParamsOf<Cases[number]>[number];
