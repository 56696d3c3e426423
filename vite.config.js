// The site, for a static host: `npm run build:site`.
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { demoPagesForVite } from './demo/site/render/plugin.js';
import { allFiles } from './demo/site/render/site-files.js';
import { ROOT, filesIn, sourceOf } from './scripts/project.js';

export default defineConfig({
  base: './',
  plugins: [
    { name: 'package-entries', enforce: 'pre', resolveId: (id) => (/^dragwell($|\/)/.test(id) ? sourceOf(id) : null) },
    demoPagesForVite(allFiles()),
  ],
  build: {
    outDir: 'site',
    target: 'es2022',
    // The first versions with light-dark(), which is then left as it is written.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // The playground's editor, which no other page loads.
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      input: [join(ROOT, 'index.html'), ...filesIn(join(ROOT, 'demo'), '.html')],
      // A busy machine is no fault of the site's.
      checks: { pluginTimings: false },
    },
  },
});
