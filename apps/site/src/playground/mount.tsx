import { createRoot } from 'react-dom/client';
import { readLink } from './address.js';
import { createCompilerClient } from './compiler-client.js';
import { Playground } from './playground.js';
import './editor.css';
import './playground.css';

/** Fills the element with the playground, until the signal aborts. */
export async function mountPlayground(element: Element, signal: AbortSignal): Promise<void> {
  const linked = await readLink();
  if (signal.aborted) return;
  const compiler = createCompilerClient();
  const root = createRoot(element);
  root.render(<Playground linked={linked} compiler={compiler} />);
  signal.addEventListener('abort', () => {
    root.unmount();
    compiler.stop();
  });
}
