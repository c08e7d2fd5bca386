import { useEffect } from 'react';

/** While `panel` is given, it takes focus and closes on Escape or on a press outside. */
export function useDismissal(
  panel: HTMLElement | null,
  button: HTMLElement | null,
  setOpen: (isOpen: false) => void,
): void {
  useEffect(() => {
    // A panel in a portal is far from its button in the tab order.
    if (panel && !panel.contains(panel.ownerDocument.activeElement)) {
      panel.focus({ preventScroll: true });
    }
  }, [panel]);

  useEffect(() => {
    if (!panel) return;

    function closeOnEscape(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
      setOpen(false);
      button?.focus();
    }

    function closeOnOutsidePress(event: PointerEvent): void {
      const isInside = event.composedPath().some((node) => node === panel || node === button);
      if (!isInside) setOpen(false);
    }

    const page = panel.ownerDocument;
    page.addEventListener('keydown', closeOnEscape);
    // Capturing, so that a handler which stops the event cannot keep the panel open.
    page.addEventListener('pointerdown', closeOnOutsidePress, true);
    return () => {
      page.removeEventListener('keydown', closeOnEscape);
      page.removeEventListener('pointerdown', closeOnOutsidePress, true);
    };
  }, [panel, button, setOpen]);
}
