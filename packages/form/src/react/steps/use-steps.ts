import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { FormNode } from '../../fields/form-node.js';
import { formNodeOf } from '../../fields/form-node.js';
import { dependentsOf, errorNames } from '../typed-form/field-names.js';
import type { AnyTypedForm, FieldNameOf, HasFields } from '../typed-form/types.js';
import { assertFieldName } from '../typed-form/use-field-props.js';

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

interface Position {
  step: number;
  /** The field whose error brought the person here. */
  focus?: string | undefined;
}

function assertSteps(steps: StepsOptions['steps'], form: unknown): void {
  if (!Array.isArray(steps) || steps.length === 0 || !steps.every(Array.isArray)) {
    refuse('steps', "one or more arrays of names, like [['email'], ['plan']]", steps);
  }
  for (const name of steps.flat()) assertFieldName(formNodeOf(form), name);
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

function useStepsOf(
  { getFieldState, onOutcome, setFocus, trigger }: AnyTypedForm,
  options: StepsOptions & { form: unknown; shouldFocusError?: boolean },
): Steps {
  const { shouldFocusError: shouldFocus = true } = options;
  assertSteps(options.steps, options.form);
  const steps = withOwners(options.steps, formNodeOf(options.form));

  const [position, setPosition] = useState<Position>({ step: 0 });
  // What the callbacks read: it is current even between two calls in one render.
  const latest = useRef({ position, steps, getFieldState });
  useInsertionEffect(() => {
    Object.assign(latest.current, { steps, getFieldState });
  });

  const moveTo = useCallback((step: number, focus?: string) => {
    latest.current.position = { step, focus };
    setPosition(latest.current.position);
  }, []);

  const next = useCallback(async () => {
    const { position: from, steps } = latest.current;
    const step = Math.min(from.step, steps.length - 1);
    const isValid = await trigger([...(steps[step] ?? [])], { shouldFocus });
    // A second click, or `back`, may have moved while an async check was running.
    const moves = isValid && latest.current.position === from && step < steps.length - 1;
    if (moves) moveTo(step + 1);
    return moves;
  }, [moveTo, shouldFocus, trigger]);

  const back = useCallback(() => {
    const { position, steps } = latest.current;
    moveTo(Math.max(Math.min(position.step, steps.length - 1) - 1, 0));
  }, [moveTo]);

  useEffect(
    () =>
      onOutcome((outcome) => {
        if (outcome !== 'invalid') return;
        const { steps, getFieldState } = latest.current;
        const wrong = steps.map((names) =>
          names.flatMap((name) => errorNames(getFieldState(name).error, name)),
        );
        const step = wrong.findIndex((names) => names.length > 0);
        if (step >= 0) moveTo(step, shouldFocus ? wrong[step]?.[0] : undefined);
      }),
    [moveTo, onOutcome, shouldFocus],
  );

  // After react-hook-form's own attempts, which may come before this step's inputs are there, and
  // go by the order in which the inputs first appeared.
  useEffect(() => {
    const { focus } = position;
    const timer = focus ? setTimeout(() => setFocus(focus)) : undefined;
    return () => clearTimeout(timer);
  }, [position, setFocus]);

  const step = Math.min(position.step, steps.length - 1);
  return { step, next, back, isLastStep: step === steps.length - 1 };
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
