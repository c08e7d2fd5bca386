import type { Archive, MarkUnread, Notification, NotificationFeed } from '@typefit/react';
import type { MouseEvent, ReactElement } from 'react';
import type { Details, Session } from '../shared/model.js';
import { linkTo, openedId } from './address.js';
import { Icon, type IconName } from './icon.js';
import { usePermissions } from './permissions.js';

const TONES = { message: 'accent', deploy: 'good', review: 'accent', alert: 'warn' };

const timeFormat = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

export interface RowActions
  extends Pick<NotificationFeed, 'markAsRead' | 'remove'>,
    Partial<MarkUnread & Pick<Archive, 'unarchive'>> {
  session: Session;
  archive: ((item: Notification) => void) | undefined;
}

interface NotificationRowProps {
  item: Notification<Details>;
  actions: RowActions;
}

/** The pressed button may be about to go, with its row. Focus moves to a neighbour, not to the top of the page. */
function keepFocusNear({ currentTarget }: MouseEvent): void {
  const area = currentTarget.closest<HTMLElement>('[tabindex]');
  const row = currentTarget.closest('li');
  const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
  (neighbour?.querySelector('button') ?? area)?.focus({ preventScroll: true });
}

export function NotificationRow({ item, actions }: NotificationRowProps): ReactElement {
  const { id, title, body, read, archived, createdAt, data } = item;
  const { markAsRead, markAsUnread, archive, unarchive, remove } = actions;
  const may = usePermissions(
    { mark: 'notification:mark', remove: 'notification:remove' },
    { on: data },
  );

  const action = (label: string, icon: IconName, run: (id: string) => unknown): ReactElement => (
    <button
      type="button"
      className="quiet"
      title={label}
      aria-label={`${label}: ${title}`}
      onClick={(event) => {
        keepFocusNear(event);
        run(id);
      }}
    >
      <Icon name={icon} />
    </button>
  );

  return (
    <li className={read ? 'notification' : 'notification unread'} aria-current={id === openedId}>
      <span className={`kind tag ${TONES[data.kind]}`}>
        <Icon name={data.kind} />
      </span>
      <div className="grow">
        <p className="title">
          {!read && <span className="visually-hidden">Unread: </span>}
          <a href={linkTo(id, actions.session)} onClick={() => may.mark && !read && markAsRead(id)}>
            {title}
          </a>
        </p>
        {body && <p className="body">{body}</p>}
        <p className="muted">
          {data.sender} · <time dateTime={createdAt}>{timeFormat.format(new Date(createdAt))}</time>
        </p>
      </div>
      {may.mark && !read && action('Mark read', 'check', markAsRead)}
      {may.mark && read && markAsUnread && action('Mark unread', 'unread', markAsUnread)}
      {may.mark && !archived && archive && action('Archive', 'archive', () => archive(item))}
      {may.mark && archived && unarchive && action('Restore', 'restore', unarchive)}
      {may.remove && action('Remove', 'close', remove)}
    </li>
  );
}
