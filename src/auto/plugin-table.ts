/** For each plug-in, the properties that call for it. Their attributes do too, also in the `data-` form. */
export const PLUGIN_OPTIONS = {
  combine: 'combine',
  history: 'undoable',
  menu: 'menu',
  native: 'files transfer',
  persist: 'persist',
  physics: 'momentum obstacles',
  resize: 'resizable width height',
  rotate: 'rotatable angle',
  select: 'multiple lasso selected with',
  snap: 'snapEdge snapTo guides snapDistance',
  spring: 'dragSpring',
  'table-columns': 'tableColumns',
  tiles: 'columns rowHeight compact minColumnWidth column row columnSpan rowSpan narrowColumnSpan narrowRowSpan',
  tree: 'tree maxDepth leaf',
};

export type PluginName = keyof typeof PLUGIN_OPTIONS;

/** These count on any element. All other attributes count only on the kit's elements and their items. */
export const ON_ANY_ELEMENT = '[data-multiple],[drag-spring],[data-drag-spring]';
