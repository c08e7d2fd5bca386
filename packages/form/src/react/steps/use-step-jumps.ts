import { type DependentPlugin, type PluginTypes, TypefitError } from '@typefit/core';
import { GO_TO, type Steps } from './use-steps.js';

export interface StepJumps {
  /**
   * Goes back at once, and forward only through valid steps, stopping at the first that is not.
   * Resolves to whether it arrived.
   */
  goTo: (step: number) => Promise<boolean>;
}

export interface StepJumpsTypes extends PluginTypes {
  needs: Pick<Steps, 'step'>;
  adds: StepJumps;
}

function useStepJumpsOf({ [GO_TO]: goTo }: { [GO_TO]?: StepJumps['goTo'] }): StepJumps {
  if (goTo) return { goTo };
  throw new TypefitError('invalid-plugin', 'useStepJumps needs useSteps. List that before it.');
}

/**
 * A plugin that adds `goTo`, for a list of steps or a review that links back. It follows `useSteps`.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { useStepJumps, useSteps, useTypedForm } from '@typefit/form/react';
 *
 * const form = defineForm({ email: field.email(), city: field.text() });
 *
 * function useSignUp() {
 *   return useTypedForm({ form, plugins: [useSteps, useStepJumps], steps: [['email'], ['city']] });
 * }
 * ```
 */
export const useStepJumps = useStepJumpsOf as unknown as DependentPlugin<StepJumpsTypes>;
