import 'dragwell';
import { LISTS } from './board.js';
import { playSequences } from './sequences.js';

describe('chaos', () => playSequences(LISTS));
