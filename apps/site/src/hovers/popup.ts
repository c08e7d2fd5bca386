import { autoUpdate, computePosition, flip, shift, size } from '@floating-ui/dom';
import type { Description } from '../language/types.js';
import { renderDescription } from './render-description.js';
import './popup.css';

const EDGE = { padding: 8 };

export interface Popup {
  element: HTMLElement;
  /** The name that it describes, while it shows. */
  readonly name: HTMLElement | undefined;
  show(name: HTMLElement): void;
  hide(): void;
}

function descriptionOf(name: HTMLElement): Description | undefined {
  const descriptions: Description[] = JSON.parse(name.closest('pre')?.dataset.types ?? '[]');
  return descriptions[Number(name.dataset.type)];
}

export function createPopup(): Popup {
  const element = Object.assign(document.createElement('div'), {
    className: 'type-popup',
    role: 'status',
    tabIndex: 0,
    hidden: true,
  });
  document.body.append(element);
  let shown: { name: HTMLElement; stopFollowing: () => void } | undefined;

  async function placeAt(name: HTMLElement): Promise<void> {
    const fitHeight = size({
      ...EDGE,
      apply: ({ availableHeight }) => element.style.setProperty('--room', `${availableHeight}px`),
    });
    element.style.removeProperty('--room');
    const { x, y } = await computePosition(name, element, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [flip({ ...EDGE, crossAxis: false }), shift(EDGE), fitHeight],
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  }

  function hide(): void {
    shown?.stopFollowing();
    shown?.name.classList.remove('described');
    shown = undefined;
    element.hidden = true;
  }

  function show(name: HTMLElement): void {
    if (name === shown?.name) return;
    const description = descriptionOf(name);
    if (!description) return;
    hide();
    element.replaceChildren(renderDescription(description));
    element.hidden = false;
    name.classList.add('described');
    const follow = (): void => void placeAt(name);
    shown = { name, stopFollowing: autoUpdate(name, element, follow, { elementResize: false }) };
  }

  return {
    element,
    show,
    hide,
    get name() {
      return shown?.name;
    },
  };
}
