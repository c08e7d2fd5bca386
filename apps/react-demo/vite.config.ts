export { default } from '@typefit/demo-kit/vite';
