import { load } from 'dragwell/auto';

window.load = load;
