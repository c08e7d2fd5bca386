export { default } from '@typefit/demo-kit/playwright';
