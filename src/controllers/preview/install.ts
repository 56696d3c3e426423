// Adds to the bare controller what the elements need for showing a drag.
import { extensions } from '../core/registry.js';
import { autoScroll } from './auto-scroll.js';
import { freeCopyOutcome } from './copies.js';
import { finishMotion } from './glide.js';
import { createPreview } from './previews.js';
import { settle } from './settle.js';
import { watchBounds } from './watch-bounds.js';

Object.assign(extensions, {
  createPreview,
  autoScroll,
  settle,
  finishMotion,
  watchBounds,
  freeCopyOutcome,
} satisfies typeof extensions);
