import { inBrowser, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { showHovers } from '../../src/hovers/show-hovers.js';
import { Playground } from './playground.js';
import './colours.css';
import './pages.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    app.component('Playground', Playground);
    if (inBrowser) router.onAfterRouteChange = showHovers().hide;
  },
} satisfies Theme;
