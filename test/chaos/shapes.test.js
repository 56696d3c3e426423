import 'dragwell';
import 'dragwell/plugins/history';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/rotate';
import 'dragwell/plugins/tiles';
import { playSequences } from './sequences.js';
import { SHAPES } from './shape-board.js';

describe('chaos, with sizes, angles and dashboards', () => playSequences(SHAPES));
