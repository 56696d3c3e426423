// Each link to the playground carries its panel's code. Adding that here keeps a second copy out of the page.
import { hashOf } from './playground/address.js';

for (const link of document.querySelectorAll('.to-playground')) {
  link.hash = hashOf(link.closest('.source').querySelector('code').textContent);
}
