import { gitUrl, installApp } from './installing.js';
import { serveLinked, testLoader } from './loader.js';
import { serveBuilt, testSorting } from './sorting.js';

const app = installApp(gitUrl());
const built = await serveBuilt(app);
const linked = await serveLinked(app);

testSorting(app, built);
testLoader({ 'from its own file': linked, 'through Vite': `${built}/auto.html` });
