import { Card } from '@typefit/demo-kit/ui';
import { type ReactElement, type SubmitEvent, useEffect, useRef } from 'react';
import type { Order } from '../shared/order.js';
import { AccountStep } from './account-step.js';
import { DeliveryStep } from './delivery-step.js';
import { ItemsStep } from './items-step.js';
import type { OrderForm } from './use-order-form.js';

const STEP_NAMES = ['Account', 'Items', 'Delivery'];

interface WizardProps {
  form: OrderForm;
  locale: string;
  mayDiscount: boolean;
  onSend: (order: Order) => Promise<void>;
  onStartOver: () => void;
}

export function Wizard(props: WizardProps): ReactElement {
  const { form, locale, mayDiscount, onSend, onStartOver } = props;
  const { step, isLastStep, hasDraft } = form;
  const { errors, isSubmitting } = form.formState;

  // A new step takes the focus to its start. If it has an error, `useSteps` then moves it on.
  const fields = useRef<HTMLFieldSetElement>(null);
  const shownStep = useRef(step);
  useEffect(() => {
    if (shownStep.current !== step) fields.current?.focus();
    shownStep.current = step;
  }, [step]);

  function advance(event: SubmitEvent): void {
    event.preventDefault();
    if (!isLastStep) void form.next();
    else if (!isSubmitting) void form.handleSubmit(onSend)(event);
  }

  const draft = hasDraft && <span className="tag good">Draft saved</span>;

  return (
    <Card title="New order" actions={draft}>
      <ol className="steps" aria-label="Steps">
        {STEP_NAMES.map((name, index) => (
          <li key={name} aria-current={index === step && 'step'} data-reached={index <= step}>
            {index + 1}. {name}
          </li>
        ))}
      </ol>
      <form className="stack" noValidate onSubmit={advance}>
        <fieldset ref={fields} tabIndex={-1} aria-label={STEP_NAMES[step]} className="step">
          {step === 0 && <AccountStep form={form} />}
          {step === 1 && <ItemsStep form={form} locale={locale} mayDiscount={mayDiscount} />}
          {step === 2 && <DeliveryStep form={form} locale={locale} />}
        </fieldset>
        {errors.root && (
          <p className="notice bad" role="alert">
            {errors.root.message}
          </p>
        )}
        <div className="row actions">
          <button type="submit" className="primary" aria-disabled={isSubmitting}>
            {isLastStep ? 'Place order' : 'Continue'}
          </button>
          {step > 0 && (
            <button type="button" onClick={form.back}>
              Back
            </button>
          )}
          <button type="button" className="quiet" onClick={onStartOver}>
            Start over
          </button>
        </div>
      </form>
    </Card>
  );
}
