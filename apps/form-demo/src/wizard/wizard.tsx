import { Card } from '@typefit/demo-kit/ui';
import type { MouseEvent, ReactElement, SubmitEvent } from 'react';
import type { Receipt } from '../../shared/receipt.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';
import { AccountStep } from '../steps/account-step.js';
import { DeliveryStep } from '../steps/delivery-step.js';
import { ItemsStep } from '../steps/items-step.js';
import { PaymentStep } from '../steps/payment-step.js';
import { ReviewStep } from '../steps/review-step.js';
import { STEPS } from '../steps/steps.js';
import { WizardButton } from '../steps/wizard-button.js';
import { ErrorSummary } from './error-summary.js';
import { StepList } from './step-list.js';
import { useSendOrder } from './use-send-order.js';
import { useStepFocus } from './use-step-focus.js';

interface WizardProps {
  /** For when the wizard replaces what had the focus. */
  autoFocus: boolean;
  onPlaced: (receipt: Receipt) => void;
  onStartOver: () => void;
}

/** The second click would land on the next step's button, which may place the order. */
function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

export function Wizard({ autoFocus, onPlaced, onStartOver }: WizardProps): ReactElement {
  const form = useTypedFormContext();
  const { step, isLastStep, hasDraft } = form;
  const { errors, isSubmitting } = form.formState;
  const { wizard, steps } = useSettings().words;
  const stepId = STEPS[step]?.id ?? 'account';
  const send = useSendOrder(onPlaced);
  const { stepRef, goToInput } = useStepFocus(autoFocus);

  function advance(event: SubmitEvent): void {
    event.preventDefault();
    if (!isLastStep) void form.next();
    else if (!isSubmitting) void form.handleSubmit(send)(event);
  }

  const draft = hasDraft && <span className="tag good">{wizard.draftSaved}</span>;
  const sendLabel = isSubmitting ? wizard.sending : wizard.send;

  return (
    <Card title={wizard.title} actions={draft}>
      <StepList />
      <form className="stack" noValidate onSubmit={advance}>
        <fieldset ref={stepRef} tabIndex={-1} aria-label={steps[stepId]} className="step">
          {stepId === 'account' && <AccountStep />}
          {stepId === 'items' && <ItemsStep />}
          {stepId === 'delivery' && <DeliveryStep />}
          {stepId === 'payment' && <PaymentStep />}
          {stepId === 'review' && <ReviewStep />}
        </fieldset>
        {isLastStep && errors.root && (
          <p className="notice bad" role="alert">
            {wizard.notSent}
          </p>
        )}
        <div className="row actions">
          <button
            type="submit"
            className="primary"
            aria-disabled={isSubmitting}
            onClick={ignoreDoubleClick}
          >
            {isLastStep ? sendLabel : wizard.next}
          </button>
          {step > 0 && <WizardButton onPress={form.back}>{wizard.back}</WizardButton>}
          <WizardButton className="quiet" onPress={onStartOver}>
            {wizard.startOver}
          </WizardButton>
        </div>
      </form>
      {/* Last, because a blur can lengthen it, which would move what is about to be clicked. */}
      <ErrorSummary onFollow={goToInput} />
    </Card>
  );
}
