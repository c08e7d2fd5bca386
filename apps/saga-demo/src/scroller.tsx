import type { ReactElement } from 'react';

interface ScrollerProps {
  label: string;
  /** Shown while there are no rows. */
  placeholder: string;
  children: ReactElement[];
}

/** A list of fixed height, so that new rows move nothing else on the page. */
export function Scroller({ label, placeholder, children }: ScrollerProps): ReactElement {
  if (children.length === 0) return <p className="scroller empty muted">{placeholder}</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <ol className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </ol>
  );
}
