import type { ReactElement } from 'react';

const PATHS = {
  alert: 'M12 4 3 20h18L12 4Zm0 6v4m0 3v.01',
  bell: 'M5 17h14l-1.5-3v-4a5.5 5.5 0 0 0-11 0v4L5 17Zm5 3.5h4',
  check: 'm5 13 4.5 4.5L19 7',
  close: 'm6 6 12 12M18 6 6 18',
  deploy: 'M12 16V4m-5 5 5-5 5 5M5 20h14',
  message: 'M4 5h16v11H10l-4 4v-4H4V5Z',
  review: 'm9 7-5 5 5 5m6-10 5 5-5 5',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
