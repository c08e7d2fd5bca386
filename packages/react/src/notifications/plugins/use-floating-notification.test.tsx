import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expectRefusal } from '@typefit/testing/refusal';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { silenceReact } from '../source.fixture.js';
import { useFloatingNotification } from './use-floating-notification.js';

function Bell({ button, panel, placement, alwaysMounted }) {
  const { isOpen, getButtonProps, getPanelProps } = useFloatingNotification({}, { placement });
  return (
    <>
      <button {...getButtonProps(button)}>Bell</button>
      {(isOpen || alwaysMounted) && (
        <div {...getPanelProps({ ref: () => {}, ...panel })}>Panel</div>
      )}
      <input />
    </>
  );
}

const bell = () => screen.getByRole('button');
const panel = () => screen.queryByRole('dialog', { name: 'Notifications' });

test.each([false, true])('the button toggles the panel (always mounted: %s)', async (mounted) => {
  render(<Bell alwaysMounted={mounted} />);
  expect([bell().ariaExpanded, bell().ariaHasPopup, panel()]).toEqual(['false', 'dialog', null]);
  await userEvent.click(bell());
  expect([bell().ariaExpanded, bell().getAttribute('aria-controls')]).toEqual(['true', panel().id]);
  expect(document.activeElement).toBe(panel());
  await userEvent.click(bell());
  expect(panel()).toBeNull();
});

test('Escape closes it and returns focus to the button', async () => {
  render(<Bell />);
  await userEvent.click(bell());
  await userEvent.keyboard('{Escape}');
  expect([panel(), document.activeElement]).toEqual([null, bell()]);
});

test('a press outside closes it and leaves focus where it lands', async () => {
  render(<Bell />);
  await userEvent.click(bell());
  await userEvent.click(panel());
  expect(panel()).not.toBeNull();
  await userEvent.click(screen.getByRole('textbox'));
  expect([panel(), document.activeElement]).toEqual([null, screen.getByRole('textbox')]);
});

test("the getters merge the caller's props, handlers and refs", async () => {
  const button = { onClick: vi.fn(), ref: createRef(), className: 'mine' };
  const cleanUp = vi.fn();
  const ref = vi.fn(() => cleanUp);
  const { unmount } = render(
    <Bell button={button} panel={{ ref, id: 'own', style: { zIndex: 5 } }} />,
  );
  await userEvent.click(bell());
  expect(button.onClick).toHaveBeenCalledOnce();
  expect([button.ref.current, bell().className]).toEqual([bell(), 'mine']);
  expect(bell().getAttribute('aria-controls')).toBe('own');
  expect(panel().style).toMatchObject({ zIndex: '5', position: 'fixed' });
  expect(ref.mock.calls).toEqual([[panel()]]);
  unmount();
  expect([cleanUp.mock.calls.length, button.ref.current]).toEqual([1, null]);
});

test("the caller's handler can prevent the toggle", async () => {
  render(<Bell button={{ onClick: (event) => event.preventDefault() }} />);
  await userEvent.click(bell());
  expect(panel()).toBeNull();
});

test('an unknown placement is refused', () => {
  silenceReact();
  expectRefusal(() => render(<Bell placement="below" />), 'invalid-argument', '"below"');
});
