// What every page of the site does.
import './copy-source.js';
import './open-in-playground.js';
import './scheme.js';
import './search/open.js';
