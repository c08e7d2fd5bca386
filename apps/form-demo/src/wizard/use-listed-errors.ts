import { describeField } from '@typefit/form';
import { type InputName, useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';
import { LINE_COLUMNS } from '../steps/items-step.js';
import { STEPS } from '../steps/steps.js';

interface NamedInput {
  name: InputName;
  label: string;
}

export interface ListedError extends NamedInput {
  step: number;
  message: string;
  messageId: string;
}

/** The errors of every step, in the order of the page. */
export function useListedErrors(): ListedError[] {
  const { getErrorProps, getValues } = useTypedFormContext();
  const { orderForm, words } = useSettings();
  const labelOf = (name: InputName): string => describeField(orderForm, name).label ?? name;

  const lineInputs = getValues('lines').flatMap((_, index) =>
    LINE_COLUMNS.map((column): NamedInput => {
      const name: InputName = `lines.${index}.${column}`;
      return { name, label: `${words.items.item(index + 1)}, ${labelOf(name)}` };
    }),
  );

  return STEPS.flatMap(({ names }, step) =>
    names
      .flatMap((name) => [{ name, label: labelOf(name) }, ...(name === 'lines' ? lineInputs : [])])
      .flatMap((input) => {
        const { id, children: message } = getErrorProps(input.name);
        return message ? [{ ...input, step, message, messageId: id }] : [];
      }),
  );
}
