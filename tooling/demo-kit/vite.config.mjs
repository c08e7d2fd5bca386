import react from '@vitejs/plugin-react';

// The theme is written with light-dark(), which must reach the browser as it is.
export default { plugins: [react()], build: { cssTarget: 'chrome123' } };
