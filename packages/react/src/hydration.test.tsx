import { act } from '@testing-library/react';
import { lazy, StrictMode, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as typefit from './index.js';
import { notes, shown } from './notifications/source.fixture.js';

const { Can, PermissionsProvider, createPermissions } = typefit;

async function hydrate(serverPage, clientPage = serverPage) {
  const complaints = vi.spyOn(console, 'error');
  const container = document.createElement('div');
  container.innerHTML = renderToString(serverPage);
  const serverText = container.textContent;
  // Two renderers in one process make React warn about the shared context.
  complaints.mockClear().mockImplementation(() => {});
  const root = await act(async () =>
    hydrateRoot(container, clientPage, { onRecoverableError: console.error }),
  );
  onTestFinished(() => act(() => root.unmount()));
  const mismatches = () => complaints.mock.calls.filter((call) => !/multiple renderers/.test(call));
  return { container, serverText, mismatches };
}

test('every hook renders on the server and hydrates without a mismatch', async () => {
  const table = typefit.createWeightedTable([{ item: 'only', weight: 1 }]);
  const source = typefit.memorySource(notes('ab'));
  const useInbox = typefit.useNotifications.with(
    typefit.useInfiniteScroll,
    typefit.useFloatingNotification,
    typefit.useToasts,
    typefit.useTitleBadge,
    typefit.useDayGroups,
  );
  function Page() {
    const feed = useInbox({ userId: 'me', source });
    const words = [
      feed.status,
      feed.groups.length,
      typefit.useVariant(table, 'me'),
      typefit.useWeightedPick(table).value ?? 'undrawn',
      typefit.useTrimmedInput(' text ').value,
      typefit.usePermissions('a'),
    ];
    return (
      <>
        <button {...feed.getButtonProps()} />
        <div {...feed.getPanelProps()}>{words.join(' ')}</div>
      </>
    );
  }
  const { container, serverText, mismatches } = await hydrate(
    <StrictMode>
      <PermissionsProvider permissions={createPermissions({ grants: ['a'] })}>
        <Page />
      </PermissionsProvider>
    </StrictMode>,
  );
  expect(serverText).toBe('loading 0 only undrawn text true');
  expect(container.textContent).toBe('ready 1 only only text true');
  expect(mismatches()).toEqual([]);
});

const conditional = {
  conditions: { own: { id: { user: 'id' } } },
  policy: { owner: { grantsIf: { own: ['a'] } } },
  roles: ['owner'],
  user: { id: 7 },
};

test.each([createPermissions({ grants: ['a'] }), typefit.createAccess(conditional)])(
  'a boundary that hydrates after permissions %# changed still matches',
  async (permissions) => {
    const Gate = () => (
      <Can permission="a" on={{ id: 7 }} fallback="no">
        yes
      </Can>
    );
    let finishLoading = () => {};
    const LateGate = lazy(() => new Promise((resolve) => (finishLoading = resolve)));
    const pageWith = (gate) => (
      <PermissionsProvider permissions={permissions}>
        <Suspense>{gate}</Suspense>
      </PermissionsProvider>
    );
    const { container, mismatches } = await hydrate(pageWith(<Gate />), pageWith(<LateGate />));
    permissions.update({ grants: [], roles: [] });
    await act(async () => finishLoading({ default: Gate }));
    expect([container.textContent, mismatches()]).toEqual(['no', []]);
  },
);

test('a preloaded feed is ready on the server, and catches up after hydrating', async () => {
  const source = typefit.memorySource(notes('ab'));
  const preload = { userId: 'me', page: { items: notes('b'), unreadCount: 1 } };
  function Page() {
    const feed = typefit.useNotifications({
      userId: 'me',
      source: typefit.preloaded(source, preload),
    });
    return `${feed.status} ${shown(feed)}`;
  }
  const { container, serverText, mismatches } = await hydrate(<Page />);
  expect([serverText, container.textContent, mismatches()]).toEqual([
    'ready b 1',
    'ready ab 2',
    [],
  ]);
});

const table = typefit.createWeightedTable([{ item: 'drawn', weight: 1 }]);
const inbox = typefit.memorySource(notes('ab'));
const useBell = typefit.useNotifications.with(
  typefit.useFloatingNotification,
  typefit.useInfiniteScroll,
  typefit.useConnection,
);

function useBellMarkup() {
  const feed = useBell({ userId: 'me', source: inbox });
  return (
    <button {...feed.getButtonProps()}>
      <i ref={feed.setLoaderRef}>{feed.status}</i>
    </button>
  );
}

test.each([
  ['drawn', () => typefit.useWeightedPick(table).value],
  ['ready', useBellMarkup],
])(
  "a layout that becomes %s keeps the server's HTML of a boundary that is still hydrating",
  async (text, useMarkup) => {
    const Content = () => ' content';
    let finishLoading = () => {};
    const LateContent = lazy(() => new Promise((resolve) => (finishLoading = resolve)));
    const Layout = ({ Inner }) => (
      <div>
        {useMarkup()}
        <Suspense fallback=" fallback">
          <Inner />
        </Suspense>
      </div>
    );
    const { container, mismatches } = await hydrate(
      <Layout Inner={Content} />,
      <Layout Inner={LateContent} />,
    );
    expect(container.textContent).toContain(' content');
    await act(async () => finishLoading({ default: Content }));
    expect([container.textContent, mismatches()]).toEqual([`${text} content`, []]);
  },
);
