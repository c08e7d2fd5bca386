import { mountDemo } from '@typefit/demo-kit/ui';
import { Provider } from 'react-redux';
import { App } from './app.js';
import { store } from './state/store.js';
import './dispatcher.css';

mountDemo(
  <Provider store={store}>
    <App />
  </Provider>,
);
