import { type MouseEvent, type ReactElement, useId } from 'react';
import { useSettings } from '../order/settings.js';
import { type ListedError, useListedErrors } from './use-listed-errors.js';

interface ErrorSummaryProps {
  onFollow: (error: ListedError) => unknown;
}

/** It is no alert, because each field announces its own error. */
export function ErrorSummary({ onFollow }: ErrorSummaryProps): ReactElement | null {
  const errors = useListedErrors();
  const { title, entry } = useSettings().words.summary;
  const titleId = useId();

  function follow(event: MouseEvent, error: ListedError): void {
    // The field may be on another step, where the browser would not find it.
    event.preventDefault();
    onFollow(error);
  }

  if (errors.length === 0) return null;
  return (
    <section className="notice bad summary" aria-labelledby={titleId}>
      <h3 id={titleId}>{title}</h3>
      <ul>
        {errors.map((error) => (
          <li key={error.name}>
            <a
              href={`#${error.messageId}`}
              // A blur before the click could add a line above this one.
              onMouseDown={(event) => event.preventDefault()}
              onClick={(event) => follow(event, error)}
            >
              {entry(error.label, error.message)}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
