import { useWizardForm, type WizardForm } from './order/order-hooks.js';
import type { Settings } from './order/settings.js';
import { BLANK_LINE } from './steps/items-step.js';
import { STEPS } from './steps/steps.js';

export function useOrderForm({ orderForm, context }: Settings): WizardForm {
  return useWizardForm({
    form: orderForm,
    context,
    defaultValues: { ...orderForm.defaultValues, lines: [BLANK_LINE] },
    mode: 'onTouched',
    steps: STEPS.map(({ names }) => names),
    draftKey: 'typefit-order',
  });
}
