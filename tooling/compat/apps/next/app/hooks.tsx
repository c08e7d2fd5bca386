'use client';

import * as typefit from '@typefit/react';
import {
  Can,
  PermissionsProvider,
  useNotifications,
  useTrimmedInput,
  useVariant,
  useWeightedPick,
} from '@typefit/react';
import { useState } from 'react';
import { colours } from './shared';

const note = (id: string) => ({
  id,
  title: id,
  createdAt: '2026-03-01T12:00:00Z',
  read: false,
  data: 0,
});
const source = typefit.memorySource(['one', 'two', 'three'].map(note));

const useInbox = useNotifications.with(
  typefit.useInfiniteScroll,
  typefit.useFloatingNotification,
  typefit.useToasts,
  typefit.useTitleBadge,
  typefit.useDayGroups,
);

function Inbox() {
  const {
    groups,
    toasts,
    unreadCount,
    markAllAsRead,
    setLoaderRef,
    getButtonProps,
    getPanelProps,
  } = useInbox({ userId: 'me', source, pageSize: 1 });
  const titles = groups.flatMap((group) => group.notifications.map(({ title }) => title));
  return (
    <>
      <p data-testid="inbox" ref={setLoaderRef}>{`${titles} ${unreadCount} ${toasts.length}`}</p>
      <button type="button" onClick={() => source.push('me', note('new'))}>
        Push
      </button>
      <button {...getButtonProps()}>Bell</button>
      <div {...getPanelProps()}>
        <button type="button" onClick={markAllAsRead}>
          Read all
        </button>
      </div>
    </>
  );
}

/** The compiler skips this one, which passes a hook as a value. */
function InlineToasts() {
  const { toasts } = useNotifications({ userId: 'me', source, plugins: [typefit.useToasts] });
  return <p data-testid="inline">{toasts.length}</p>;
}

export function Hooks({ config }: { config: typefit.PermissionsConfig }) {
  const [permissions] = useState(() => typefit.createPermissions(config));
  const { value, getInputProps } = useTrimmedInput();
  const variant = useVariant(colours, 'me');
  const draw = useWeightedPick(colours, { quantity: 40 });
  return (
    <PermissionsProvider permissions={permissions}>
      <Can permission="post:edit" fallback="Revoked">
        <button type="button" onClick={() => permissions.update({ grants: [] })}>
          Revoke
        </button>
      </Can>
      <p data-testid="variant">{variant}</p>
      <button type="button" data-testid="draw" onClick={draw.reroll}>
        {draw.value?.join(' ')}
      </button>
      <input aria-label="Name" {...getInputProps()} />
      <p data-testid="name">[{value}]</p>
      <Inbox />
      <InlineToasts />
      <p data-testid="compiled" hidden ref={(element) => element?.append(String(Inbox))} />
    </PermissionsProvider>
  );
}
