import { expectRefusal } from '@typefit/testing/refusal';
import { expect, onTestFinished, test, vi } from 'vitest';

// These count all of a page's changes, and files that share this worker leave some unanswered.
vi.resetModules();
const { onNotificationSaveError, useArchive, whenNotificationsSaved } = await import(
  '../../index.js'
);
const { page, renderFeed } = await import('../source.fixture.js');

const offline = new Error('offline');
const renderInbox = () => renderFeed(page('ab', 2), { plugins: [useArchive] });

test.each([
  ['reply', true],
  ['fail', false],
])(
  'the wait covers queued, later and unmounted changes (the last gets %s)',
  async (how, isSaved) => {
    const [left, showing] = [await renderInbox(), await renderInbox()];
    left.start((feed) => [feed.archive('a'), feed.unarchive('a')]);
    left.unmount();
    const onEnd = vi.fn();
    void whenNotificationsSaved().then(onEnd);

    await left.source.changes[0].reply();
    showing.start((feed) => feed.markAsRead('b'));
    await left.source.changes[1].reply();
    expect(onEnd).not.toHaveBeenCalled();
    await showing.source.changes[0][how](offline);
    expect(onEnd.mock.calls).toEqual([[isSaved]]);
    expect(await whenNotificationsSaved()).toBe(true);
  },
);

test('a listener hears of a change that fails after its hook has gone, until it is stopped', async () => {
  const listener = vi.fn();
  const stop = onNotificationSaveError(listener);
  onTestFinished(stop);
  const { start, source, unmount } = await renderInbox();
  start((feed) => [feed.archive('a'), feed.archive('b')]);
  unmount();
  await source.changes[0].fail(offline);
  stop();
  await source.changes[1].fail(new Error('unheard'));
  expect(listener.mock.calls).toEqual([[offline]]);
});

test('a listener must be a function', () => {
  expectRefusal(() => onNotificationSaveError('toast'), 'invalid-argument', 'listener');
});
