// Runs first in each frame. live-files.js bundles it, and defines these two lists.
/* global KIT_EVENTS, KIT_MODULES */
import { reportConsole, reportEvents, reportForms, reportHeight } from './report.js';
import { keepLinksInFrame, mapImports, provideSave, provideStorage } from './stand-ins.js';

provideStorage();
provideSave();
keepLinksInFrame();
mapImports(KIT_MODULES);

reportEvents(KIT_EVENTS);
reportForms();
reportConsole();
reportHeight();
