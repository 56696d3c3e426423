import { join } from 'node:path';
import react from '@vitejs/plugin-react';

const pages = ['index.html', 'dashboard.html'].map((page) => join(import.meta.dirname, page));

export default { plugins: [react()], build: { rollupOptions: { input: pages } } };
