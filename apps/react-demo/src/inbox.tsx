import { Card } from '@typefit/demo-kit/ui';
import {
  httpSource,
  useDayGroups,
  useFloatingNotification,
  useInfiniteScroll,
  useNotifications,
  useTitleBadge,
  useToasts,
} from '@typefit/react';
import type { ReactElement } from 'react';
import { type Details, headersOf, type Session } from '../shared/model.js';
import { Bell } from './bell.js';
import { NotificationList } from './notification-list.js';
import { Can } from './permissions.js';
import type { PluginName } from './plugin-switches.js';
import { ResultCard } from './result-card.js';
import { Toasts } from './toasts.js';

interface InboxProps {
  session: Session;
  plugins: readonly PluginName[];
}

export function Inbox({ session, plugins }: InboxProps): ReactElement {
  // A plugin behind a flag adds optional properties, so each use below has to check for them.
  const feed = useNotifications({
    userId: session.team,
    source: httpSource<Details>({ url: '/api/notifications', headers: headersOf(session) }),
    plugins: [
      plugins.includes('useInfiniteScroll') && useInfiniteScroll,
      plugins.includes('useFloatingNotification') && useFloatingNotification,
      plugins.includes('useToasts') && useToasts,
      plugins.includes('useTitleBadge') && useTitleBadge,
      plugins.includes('useDayGroups') && useDayGroups,
    ],
  });
  const { getButtonProps, getPanelProps, toasts, dismissToast, error } = feed;

  const actions = (
    <>
      <span className="tag accent">{feed.unreadCount} unread</span>
      <Can permission="notification:mark">
        <button type="button" className="quiet" onClick={feed.markAllAsRead}>
          Mark all read
        </button>
      </Can>
      {getButtonProps && getPanelProps && <Bell {...{ feed, getButtonProps, getPanelProps }} />}
    </>
  );

  return (
    <>
      <Card title="Inbox" className="inbox" actions={actions}>
        {error && (
          <div className="notice bad row" role="alert">
            <span className="grow">That did not work: {error.message}</span>
            <button type="button" onClick={feed.refresh}>
              Reload
            </button>
          </div>
        )}
        <a className="skip-link" href="#plugins">
          Skip the list
        </a>
        <NotificationList key={session.team} feed={feed} />
        {toasts && dismissToast && <Toasts toasts={toasts} onDismiss={dismissToast} />}
      </Card>
      <ResultCard plugins={plugins} feed={feed} />
    </>
  );
}
