export const MENU_STYLES = /* css */ `
  :host {
    position: fixed; box-sizing: border-box; width: max-content; min-width: min(10em, var(--screen-width));
    max-width: min(24em, var(--screen-width)); max-height: var(--screen-height);
    margin: 0; padding: 4px; border: 1px solid color-mix(in srgb, CanvasText 30%, Canvas); border-radius: 8px;
    overflow: auto; overscroll-behavior: contain; writing-mode: horizontal-tb;
    color: CanvasText; background: Canvas; box-shadow: 0 4px 16px #0003;
    font-size: 1rem; font-weight: normal; font-style: normal; line-height: 1.25; text-align: start; text-transform: none; white-space: normal;
    cursor: default; -webkit-user-select: none; user-select: none;
  }
  :host::backdrop { display: none }
  [role=menuitem] { box-sizing: border-box; padding: .4em .75em; border-radius: 4px; overflow-wrap: anywhere; align-content: center }
  [role=menuitem]:focus { background: color-mix(in srgb, currentColor 12%, transparent); outline: 2px solid transparent; outline-offset: -2px }
  [role=menuitem]:focus-visible { outline-color: currentColor }
  [role=menuitem][aria-disabled] { color: GrayText }
  [role=separator] { margin: 4px 0; border-top: 1px solid color-mix(in srgb, currentColor 20%, transparent) }
  @media (pointer: coarse) { [role=menuitem] { min-height: 44px } }
`;
