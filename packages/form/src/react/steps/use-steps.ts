import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { type FormNode, formNodeOf } from '../../fields/form-node.js';
import { fieldNamed } from '../../form/field-names.js';
import { dependentsOf } from '../typed-form/dependents.js';
import { formToolsOf } from '../typed-form/form-tools.js';
import type { AnyTypedForm, FieldNameOf, HasFields } from '../typed-form/types.js';

export interface StepsOptions<Name = string> {
  /** Each step's field names. A group's or a list's name covers all that is inside it. */
  steps: readonly (readonly Name[])[];
}

export interface Steps {
  /** Counts from 0. */
  step: number;
  /** Validates this step's fields, and resolves to whether it moved on. */
  next: () => Promise<boolean>;
  back: () => void;
  isLastStep: boolean;
}

export interface StepsTypes extends PluginTypes {
  needs: HasFields;
  options: StepsOptions<FieldNameOf<this['host']>>;
  adds: Steps;
}

/** Where `useStepJumps` finds `goTo`. No plugin's property can collide with this key. */
export const GO_TO = /* @__PURE__ */ Symbol.for('typefit.goToStep');

interface Position {
  step: number;
  /** Whether an error of this step brought the person here. */
  hasError?: boolean | undefined;
}

function assertSteps(steps: StepsOptions['steps'], form: unknown): void {
  if (!Array.isArray(steps) || steps.length === 0 || !steps.every(Array.isArray)) {
    refuse('steps', "one or more arrays of names, like [['email'], ['plan']]", steps);
  }
  for (const name of steps.flat()) fieldNamed(formNodeOf(form), name);
}

/** A group or list that judges its contents belongs to the last step that names one of them. */
function withOwners(steps: StepsOptions['steps'], form: FormNode): string[][] {
  const owners = steps.map((names) => names.flatMap((name) => dependentsOf(form, name).owners));
  return steps.map((names, step) => {
    const later = owners.slice(step + 1).flat();
    return [
      ...new Set([...names, ...(owners[step] ?? []).filter((owner) => !later.includes(owner))]),
    ];
  });
}

/** The steps may have become fewer since the last move. */
const stepAt = ({ step }: Position, steps: readonly unknown[]): number =>
  Math.min(step, steps.length - 1);

function useStepsOf(
  host: AnyTypedForm,
  options: StepsOptions & { form: unknown },
): Steps & { [GO_TO]: unknown } {
  const { getFieldState, onOutcome } = host;
  const { focusError, validateFields } = formToolsOf(host);
  assertSteps(options.steps, options.form);
  const steps = withOwners(options.steps, formNodeOf(options.form));

  const [position, setPosition] = useState<Position>({ step: 0 });
  // What the callbacks read: it is current even between two calls in one render.
  const latest = useRef({ position, steps, getFieldState });
  useInsertionEffect(() => {
    Object.assign(latest.current, { steps, getFieldState });
  });

  const moveTo = useCallback((step: number, hasError?: boolean) => {
    latest.current.position = { step, hasError };
    setPosition(latest.current.position);
  }, []);

  /** Moves as far towards `target` as the steps on the way are valid. */
  const advanceTo = useCallback(
    async (target: number): Promise<boolean> => {
      const { position: from, steps } = latest.current;
      const start = stepAt(from, steps);
      for (let step = start; step < target; step++) {
        const names = steps[step] ?? [];
        const isValid = await validateFields(names);
        // A second click, or `back`, may have moved while an async check was running.
        if (latest.current.position !== from) return false;
        if (isValid) continue;
        if (step === start) focusError(names);
        else moveTo(step, true);
        return false;
      }
      if (target < steps.length) moveTo(target);
      return target < steps.length;
    },
    [focusError, moveTo, validateFields],
  );

  const next = useCallback(
    () => advanceTo(stepAt(latest.current.position, latest.current.steps) + 1),
    [advanceTo],
  );

  const back = useCallback(
    () => moveTo(Math.max(stepAt(latest.current.position, latest.current.steps) - 1, 0)),
    [moveTo],
  );

  const goTo = useCallback(
    (step: number) => {
      const last = latest.current.steps.length - 1;
      if (!Number.isInteger(step) || step < 0 || step > last) {
        refuse("goTo's step", `a whole number from 0 to ${last}`, step);
      }
      return advanceTo(step);
    },
    [advanceTo],
  );

  useEffect(
    () =>
      onOutcome((outcome) => {
        if (outcome !== 'invalid') return;
        const { steps, getFieldState } = latest.current;
        const step = steps.findIndex((names) => names.some((name) => getFieldState(name).invalid));
        if (step >= 0) moveTo(step, true);
      }),
    [moveTo, onOutcome],
  );

  // After react-hook-form's own attempts, which may come before this step's inputs are there, and
  // go by the order in which the inputs first appeared.
  useEffect(() => {
    if (!position.hasError) return;
    const timer = setTimeout(() => focusError(latest.current.steps[position.step]));
    return () => clearTimeout(timer);
  }, [focusError, position]);

  const step = stepAt(position, steps);
  return { step, next, back, isLastStep: step === steps.length - 1, [GO_TO]: goTo };
}

/**
 * A plugin that splits a form into steps. A failed submit, or `setIssues`, moves to the first
 * step with an error.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { useSteps, useTypedForm } from '@typefit/form/react';
 *
 * const form = defineForm({ email: field.text(), plan: field.choice(['free', 'pro']) });
 *
 * function useSignUp() {
 *   return useTypedForm({ form, plugins: [useSteps], steps: [['email'], ['plan']] });
 * }
 * ```
 */
export const useSteps = useStepsOf as unknown as DependentPlugin<StepsTypes>;
