import type { Notification } from '@typefit/react';
import type { ReactElement } from 'react';
import type { Details } from '../shared/model.js';
import { Icon } from './icon.js';

interface ToastsProps {
  toasts: Notification<Details>[];
  onDismiss: (id: string) => void;
}

export function Toasts({ toasts, onDismiss }: ToastsProps): ReactElement {
  return (
    <div className="toasts" role="log" aria-label="New notifications">
      {toasts.map(({ id, title, data }) => (
        <div key={id} className="toast">
          <div className="grow">
            <p className="muted">New from {data.sender}</p>
            <p>{title}</p>
          </div>
          <button
            type="button"
            className="quiet"
            aria-label="Dismiss"
            onClick={() => onDismiss(id)}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  );
}
