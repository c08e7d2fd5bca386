import { type RefObject, useEffect, useRef, useState } from 'react';
import { type InputName, useTypedFormContext } from '../order/order-hooks.js';

interface InputPlace {
  step: number;
  name: InputName;
}

interface StepFocus {
  /** For the element around the step's inputs. */
  stepRef: RefObject<HTMLFieldSetElement | null>;
  goToInput: (place: InputPlace) => Promise<void>;
}

export function useStepFocus(autoFocus: boolean): StepFocus {
  const { goTo, step } = useTypedFormContext();
  const stepRef = useRef<HTMLFieldSetElement>(null);
  const shownStep = useRef(autoFocus ? undefined : step);
  const [wanted, setWanted] = useState<InputPlace>();

  // A new step takes the focus to its start. If it has an error, `useSteps` then moves it on.
  useEffect(() => {
    if (shownStep.current !== step) stepRef.current?.focus();
    shownStep.current = step;
  }, [step]);

  // In an effect, because the input exists only once its step is rendered.
  useEffect(() => {
    if (wanted) stepRef.current?.querySelector<HTMLElement>(`[name="${wanted.name}"]`)?.focus();
  }, [wanted]);

  async function goToInput(place: InputPlace): Promise<void> {
    if (await goTo(place.step)) setWanted({ ...place });
  }

  return { stepRef, goToInput };
}
