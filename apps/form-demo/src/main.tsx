import { mountDemo } from '@typefit/demo-kit/ui';
import { App } from './app.js';
import './order.css';

mountDemo(<App />);
