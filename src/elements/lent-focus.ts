// A list or zone is no tab stop. It can take the focus for as long as it is wanted, so that a browser can show what is invalid.
import { setAddedAttributes } from '../controllers/model/added-attributes.js';
import { rootOf } from '../dom/lineage.js';

function withdrawUnlessFocused(host: HTMLElement): void {
  if (rootOf(host).activeElement !== host) setAddedAttributes(host, {});
}

function onBlur({ currentTarget }: Event): void {
  withdrawUnlessFocused(currentTarget as HTMLElement);
}

export function allowFocus(host: HTMLElement): void {
  // Orca does not hear Chromium's own message, and no role of a list or zone can say "required".
  const { validationMessage } = host as HTMLInputElement;
  // With -1, Tab would skip the items of a shadow host.
  setAddedAttributes(host, { tabindex: '0', ...(validationMessage && { 'aria-description': validationMessage }) });
  host.addEventListener('blur', onBlur);
  // `checkValidity()` focuses nothing, and a form focuses only its first invalid control.
  setTimeout(() => withdrawUnlessFocused(host));
}
