// For the gallery's pages: the kit, as the single script has it. The examples need nothing else.
import '../../src/global.ts';
import './show-request.js';
