import './theme.css';
import './controls.css';
import './layout.css';

export { Card } from './card.js';
export { Select, Switch } from './controls.js';
export { DemoPage, mountDemo } from './demo-page.js';
