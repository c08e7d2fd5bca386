import type { FloatingNotification, NotificationFeed } from '@typefit/react';
import type { ReactElement } from 'react';
import type { Details } from '../shared/model.js';
import { Icon } from './icon.js';
import { NotificationRow } from './notification-row.js';

interface BellProps extends Pick<FloatingNotification, 'getButtonProps' | 'getPanelProps'> {
  feed: NotificationFeed<Details>;
}

const PREVIEW_LENGTH = 5;

export function Bell({ feed, getButtonProps, getPanelProps }: BellProps): ReactElement {
  const { notifications, unreadCount } = feed;
  const preview = notifications.filter(({ read }) => !read).slice(0, PREVIEW_LENGTH);
  const others = unreadCount - preview.length;

  return (
    <>
      <button {...getButtonProps({ className: 'bell', 'aria-label': `${unreadCount} unread` })}>
        <Icon name="bell" />
        {unreadCount > 0 && <span className="dot" />}
      </button>
      <div
        {...getPanelProps({
          className: 'panel',
          'aria-label': 'Unread notifications',
          tabIndex: 0,
        })}
      >
        <ul>
          {preview.map((item) => (
            <NotificationRow key={item.id} item={item} feed={feed} />
          ))}
        </ul>
        {others > 0 && <p className="list-end muted">{others} more in the inbox</p>}
        {unreadCount === 0 && <p className="list-end muted">You are all caught up.</p>}
      </div>
    </>
  );
}
