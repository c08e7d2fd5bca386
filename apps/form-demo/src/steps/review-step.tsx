import { Fragment, type ReactElement, useId } from 'react';
import { CheckboxField } from '../fields/checkbox-field.js';
import { useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';
import { type ReviewEntry, reviewEntriesOf } from './review-entries.js';
import { STEPS } from './steps.js';
import { useReviewedOrder } from './use-reviewed-order.js';
import { WizardButton } from './wizard-button.js';

interface ReviewPartProps {
  title: string;
  entries: readonly ReviewEntry[];
  onChange: () => void;
}

function ReviewPart({ title, entries, onChange }: ReviewPartProps): ReactElement {
  const { words } = useSettings();
  const titleId = useId();
  return (
    <section className="review" aria-labelledby={titleId}>
      <h3 id={titleId}>{title}</h3>
      <WizardButton aria-label={words.summary.entry(words.review.change, title)} onPress={onChange}>
        {words.review.change}
      </WizardButton>
      <dl>
        {entries
          .filter(([, value]) => value !== undefined)
          .map(([label, value]) => (
            <Fragment key={`${label}:${value}`}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
    </section>
  );
}

export function ReviewStep(): ReactElement {
  const { goTo } = useTypedFormContext();
  const settings = useSettings();
  const order = useReviewedOrder();
  const entriesByStep = order && reviewEntriesOf(order, settings);

  return (
    <>
      {STEPS.map(({ id }, step) => {
        const entries = entriesByStep?.[id];
        const title = settings.words.steps[id];
        return (
          entries && (
            <ReviewPart key={id} title={title} entries={entries} onChange={() => goTo(step)} />
          )
        );
      })}
      <CheckboxField name="terms" />
    </>
  );
}
