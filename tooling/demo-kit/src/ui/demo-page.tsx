import { type ReactElement, type ReactNode, StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Select } from './controls.js';

const THEMES = [
  { id: 'light dark', name: 'System' },
  { id: 'light', name: 'Light' },
  { id: 'dark', name: 'Dark' },
];

function ThemeSelect(): ReactElement {
  const [theme, setTheme] = useState('light dark');
  useEffect(() => {
    document.documentElement.style.colorScheme = theme;
  }, [theme]);
  return <Select label="Theme" options={THEMES} value={theme} onChange={setTheme} />;
}

interface DemoPageProps {
  title: string;
  /** The package that the demo shows. */
  packageName: string;
  /** The demo's own settings, shown in the header. */
  controls?: ReactNode;
  children: ReactNode;
}

export function DemoPage({ title, packageName, controls, children }: DemoPageProps): ReactElement {
  return (
    <>
      <header className="page-head">
        <div className="brand">
          <span className="logo" aria-hidden="true">
            {'<T>'}
          </span>
          <div>
            <h1>{title}</h1>
            <code className="muted">{packageName}</code>
          </div>
        </div>
        <div className="page-controls">
          {controls}
          <ThemeSelect />
        </div>
      </header>
      <main className="page-body">{children}</main>
    </>
  );
}

export function mountDemo(app: ReactElement): void {
  const container = document.body.appendChild(document.createElement('div'));
  createRoot(container).render(<StrictMode>{app}</StrictMode>);
}
