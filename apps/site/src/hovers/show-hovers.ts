import { createPopup, type Popup } from './popup.js';

const NAME = '[data-type]';
/** Long enough for a pointer to cross other names on its way into the popup. */
const SETTLE_MS = 150;

function followPointer(popup: Popup): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A tap counts as a pointer coming over its target, so this serves a touch screen too.
  document.addEventListener('pointerover', ({ target, buttons, pointerType }) => {
    clearTimeout(timer);
    if (!(target instanceof Element) || popup.element.contains(target)) return;
    const isSelecting = pointerType === 'mouse' && buttons !== 0;
    const name = isSelecting ? null : target.closest<HTMLElement>(NAME);
    timer = setTimeout(() => (name?.isConnected ? popup.show(name) : popup.hide()), SETTLE_MS);
  });
  // A touch that turns into a scroll is no tap.
  document.addEventListener('pointercancel', () => clearTimeout(timer));
}

/** In a focused example, Enter starts at the first name, and the arrow keys step through them. */
function followKeys(popup: Popup): void {
  document.addEventListener('keydown', (event) => {
    const { key, target } = event;
    if (key === 'Escape' || key === 'Tab') popup.hide();
    if (!(target instanceof HTMLPreElement)) return;

    const names = Array.from(target.querySelectorAll<HTMLElement>(NAME));
    const at = popup.name ? names.indexOf(popup.name) : -1;
    const step = at < 0 ? { Enter: 1 }[key] : { Enter: 1, ArrowRight: 1, ArrowLeft: -1 }[key];
    const next = step && names.at((at + step) % names.length);
    if (!next) return;
    event.preventDefault();
    next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    popup.show(next);
  });
}

/** Shows the type of a name in any example, on this page and on later ones. */
export function showHovers(): Pick<Popup, 'hide'> {
  const popup = createPopup();
  followPointer(popup);
  followKeys(popup);
  return popup;
}
