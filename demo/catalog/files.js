import { gap, held, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'drop',
  order: 30,
  title: 'File drop',
  summary: 'Files and folders from outside, filtered by type and sent with the form.',
  hint: 'Your files stay on your device: this page shows the request and does not send it.',
  uses: ['files', 'name'],
  moveControl: null,
  thumbnail: [gap(32, 14, 96, 62, 7), path('line', 'M72 50V32m-7 7 7-7 7 7M59 50v8h26v-8'), held(104, 42, 26, 32)],
};
