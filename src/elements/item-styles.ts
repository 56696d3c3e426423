export const ITEM_STYLES = /* css */ `
  :host(:not([hidden])) { display: block }
  :host { position: relative }
  :host([dragging]), :host([dragging]) [part=grip] { cursor: grabbing; overflow-anchor: none }
  :host::backdrop { display: none }
  [part=grip] {
    position: absolute; box-sizing: border-box; width: 24px; height: 24px; margin: 0; padding: 3px 6px; border: 0; border-radius: 4px;
    color: inherit; background: radial-gradient(circle, currentColor 1.3px, transparent 1.8px) 0 0 / 6px 6px content-box;
    cursor: grab; touch-action: none;
  }
  [part=grip]:disabled { cursor: default }
  @media (forced-colors: active) { [part=grip] { forced-color-adjust: none; color: CanvasText } }
`;

/** The item's padding makes the room for it: see grip-room.ts. */
export const GRIP_STYLES = /* css */ `
  [part=grip] { inset-block: 0; inset-inline-start: 4px; margin-block: auto; opacity: .65; font: inherit; text-indent: var(--drag-grip-room, 32px) }
  [part=grip]:hover, [part=grip]:focus-visible { opacity: 1 }
  [part=grip]:disabled { opacity: .25 }
`;

export const HIDDEN_BUTTON_STYLES = /* css */ `
  [part=grip] { z-index: 1; inset-block-start: 2px; inset-inline-end: 2px; opacity: 0; pointer-events: none }
  [part=grip]:focus-visible { opacity: 1; pointer-events: auto; color: CanvasText; box-shadow: 0 0 0 1px Canvas; background-color: Canvas }
`;

export const GRABBABLE_STYLES = /* css */ `:host { cursor: grab; -webkit-touch-callout: none }`;

/** A pen would otherwise pan the page. */
export const NO_PANNING_STYLES = /* css */ `:host { touch-action: none }`;
