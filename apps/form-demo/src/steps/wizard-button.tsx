import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { useFormState } from 'react-hook-form';

interface WizardButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  onPress: () => unknown;
}

/** It rests while the order is being sent. `disabled` would also drop the focus. */
export function WizardButton({ onPress, ...button }: WizardButtonProps): ReactElement {
  const { isSubmitting } = useFormState();
  return (
    <button
      {...button}
      type="button"
      aria-disabled={isSubmitting}
      onClick={() => isSubmitting || onPress()}
    />
  );
}
