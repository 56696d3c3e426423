// An adopted sheet comes after the page's own, so a layer that it opened would beat all of theirs.
// A layer inside the page's first one loses to everything.
import { isKitSheet } from './sheets.js';

const OWN_LAYER = 'dragwell';

type Rule = Partial<CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule>;

/** Each is read once: a page may have thousands of rules. */
const sheetsWithoutLayers = new WeakSet<CSSStyleSheet>();

function rulesOf(sheet: CSSStyleSheet): Rule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // It comes from another origin.
    return [];
  }
}

function layersNamedBy(rule: Rule): readonly string[] | undefined {
  if (rule.nameList) return rule.nameList;
  const name = rule.cssRules && !('findRule' in rule) ? rule.name : rule.layerName;
  if (name) return [name];
  return rule.styleSheet ? firstLayersIn(rule.styleSheet) : undefined;
}

/** The names in the first rule that names any layer. */
function firstLayersIn(sheet: CSSStyleSheet): readonly string[] | undefined {
  if (isKitSheet(sheet) || sheetsWithoutLayers.has(sheet)) return undefined;
  const rules = rulesOf(sheet);
  for (const rule of rules) {
    const names = layersNamedBy(rule);
    if (names) return names;
  }
  // A script is yet to fill an empty sheet, and an import may be yet to load.
  if (rules.length && !('href' in rules[0])) sheetsWithoutLayers.add(sheet);
  return undefined;
}

/** The layer in which the kit's rules lose to all the others of a root. A page that names `dragwell` has chosen its place. */
export function lowestLayerIn({ styleSheets, adoptedStyleSheets }: DocumentOrShadowRoot): string {
  for (const sheet of [...(styleSheets ?? []), ...adoptedStyleSheets]) {
    const names = firstLayersIn(sheet);
    if (names) return names.includes(OWN_LAYER) ? OWN_LAYER : `${names[0]}.${OWN_LAYER}`;
  }
  return OWN_LAYER;
}
