import { Card } from '@typefit/demo-kit/ui';
import type { ReactElement } from 'react';
import type { PluginName } from './plugin-switches.js';

interface ResultCardProps {
  plugins: readonly PluginName[];
  /** What the hook really returned. */
  feed: object;
}

export function ResultCard({ plugins, feed }: ResultCardProps): ReactElement {
  const names = Object.keys(feed);
  // The base's properties come first, and `paging` is the last of them.
  const firstAdded = names.indexOf('paging') + 1;
  const list = plugins.length > 0 ? `\n${plugins.map((name) => `    ${name},\n`).join('')}  ` : '';

  return (
    <Card title="What the hook returns" className="result">
      <pre>{`const feed = useNotifications({\n  userId, source, plugins: [${list}],\n});`}</pre>
      <ul className="row" aria-label="Properties">
        {names.map((name, index) => (
          <li key={name} className={index < firstAdded ? 'tag' : 'tag accent'}>
            {name}
          </li>
        ))}
      </ul>
    </Card>
  );
}
