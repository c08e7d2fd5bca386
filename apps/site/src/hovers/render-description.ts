import type { Description } from '../language/types.js';
import './description.css';

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** The manual's popups and the playground's are the same element. */
export function renderDescription({ parts, summary }: Description): HTMLElement {
  const declaration = parts.map((part) =>
    typeof part === 'string' ? part : element('span', `tok-${part[0]}`, part[1]),
  );
  const prose = summary
    .split('`')
    .map((text, index) => (index % 2 === 0 ? text : element('code', '', text)));
  return element(
    'div',
    'description',
    element('pre', '', ...declaration),
    summary && element('p', '', ...prose),
  );
}
