import type { ReactElement } from 'react';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';
import { STEPS } from '../steps/steps.js';
import { WizardButton } from '../steps/wizard-button.js';

export function StepList(): ReactElement {
  const { goTo, step } = useTypedFormContext();
  const { words } = useSettings();
  return (
    <ol className="steps" aria-label={words.wizard.steps}>
      {STEPS.map(({ id }, index) => (
        <li key={id} data-reached={index <= step}>
          <WizardButton aria-current={index === step && 'step'} onPress={() => goTo(index)}>
            {index + 1}. <span className="step-name">{words.steps[id]}</span>
          </WizardButton>
        </li>
      ))}
    </ol>
  );
}
