import { join } from 'node:path';

export default {
  // In this repository, `dragwell` is the source. An app needs no alias.
  resolve: { alias: { dragwell: join(import.meta.dirname, '../../src/index.ts') } },
  test: { include: ['*.test.js'], environment: 'jsdom' },
};
