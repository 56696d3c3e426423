// What a page of the manual does.
import './current-heading.js';
import './examples.js';
import './folded-contents.js';
