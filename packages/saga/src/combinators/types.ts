import type { CallEffectDescriptor, CancelledEffect, Effect, PutEffect } from 'redux-saga/effects';
import type { CallResult } from '../effect/types.js';
import type { FixedTask } from '../tasks/fixed-task.js';

type CalledBy<Plain> = Plain extends { payload: CallEffectDescriptor<infer Returned> }
  ? CallResult<Returned>
  : unknown;

type PutBy<Plain> = Plain extends PutEffect<infer Put> ? Put : unknown;

/** As much as the type of one of redux-saga's own effects says about its result. */
interface PlainResults<Plain> {
  CALL: CalledBy<Plain>;
  FORK: FixedTask<CalledBy<Plain>>;
  PUT: PutBy<Plain>;
  CANCELLED: Plain extends CancelledEffect ? boolean : unknown;
}

type ResultOfMember<Member> = Member extends Effect
  ? Member['type'] extends keyof PlainResults<Member>
    ? PlainResults<Member>[Member['type']]
    : unknown
  : CallResult<Member>;

/** A list or a record, but not a single effect, a promise, a function or a collection. */
export type Members =
  | readonly unknown[]
  | (object & {
      readonly [Symbol.iterator]?: never;
      readonly [Symbol.toStringTag]?: never;
      readonly [Symbol.hasInstance]?: never;
    });

/** Each member's result in its place. `Missing` is what stands in for a member that lost a race. */
export type Combined<Given, Missing = never> = {
  -readonly [Key in keyof Given]: ResultOfMember<Given[Key]> | Missing;
} & {};
