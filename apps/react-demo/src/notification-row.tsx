import type { Notification, NotificationFeed } from '@typefit/react';
import type { MouseEvent, ReactElement } from 'react';
import type { Details } from '../shared/model.js';
import { Icon } from './icon.js';
import { usePermissions } from './permissions.js';

const TONES = { message: 'accent', deploy: 'good', review: 'accent', alert: 'warn' };

const timeFormat = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

interface NotificationRowProps {
  item: Notification<Details>;
  feed: Pick<NotificationFeed, 'markAsRead' | 'remove'>;
}

/** The pressed button is about to go. Focus moves to a neighbour, not to the top of the page. */
function keepFocusNear({ currentTarget }: MouseEvent): void {
  const area = currentTarget.closest<HTMLElement>('[tabindex]');
  const row = currentTarget.closest('li');
  const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
  (neighbour?.querySelector('button') ?? area)?.focus({ preventScroll: true });
}

export function NotificationRow({ item, feed }: NotificationRowProps): ReactElement {
  const { id, title, body, read, createdAt, data } = item;
  const may = usePermissions({ mark: 'notification:mark', remove: 'notification:remove' });

  const action = (
    label: string,
    icon: 'check' | 'close',
    run: typeof feed.remove,
  ): ReactElement => (
    <button
      type="button"
      className="quiet"
      title={label}
      aria-label={`${label}: ${title}`}
      onClick={(event) => {
        keepFocusNear(event);
        void run(id);
      }}
    >
      <Icon name={icon} />
    </button>
  );

  return (
    <li className={read ? 'notification' : 'notification unread'}>
      <span className={`kind tag ${TONES[data.kind]}`}>
        <Icon name={data.kind} />
      </span>
      <div className="grow">
        <p className="title">
          {!read && <span className="visually-hidden">Unread: </span>}
          {title}
        </p>
        {body && <p className="body">{body}</p>}
        <p className="muted">
          {data.sender} · <time dateTime={createdAt}>{timeFormat.format(new Date(createdAt))}</time>
        </p>
      </div>
      {may.mark && !read && action('Mark read', 'check', feed.markAsRead)}
      {may.remove && action('Remove', 'close', feed.remove)}
    </li>
  );
}
