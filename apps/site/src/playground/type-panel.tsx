import { type ReactElement, useCallback } from 'react';
import { renderDescription } from '../hovers/render-description.js';
import type { CompilerClient } from './compiler-client.js';
import { Panel } from './panel.js';
import { useAnswer } from './use-answer.js';
import type { Editor } from './use-editor.js';

interface TypePanelProps {
  editor: Editor;
  compiler: CompilerClient;
}

/** The hover for those who have a keyboard or a touch screen, and no mouse. */
export function TypePanel({ editor: { code, cursor }, compiler }: TypePanelProps): ReactElement {
  const answer = useAnswer(
    useCallback(
      () => compiler.ask(code, (each) => each.hover(code, cursor)),
      [compiler, code, cursor],
    ),
  );
  const hover = answer && 'value' in answer ? answer.value : undefined;
  // A new ref would rebuild the description at every render, such as for each printed line.
  const fill = useCallback(
    (box: HTMLElement | null) =>
      hover && box?.replaceChildren(renderDescription(hover.description)),
    [hover],
  );
  return (
    <Panel title="Type" status={answer && !hover ? 'Put the cursor in a name.' : undefined}>
      {hover && <div ref={fill} />}
    </Panel>
  );
}
