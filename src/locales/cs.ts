// Czech, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('cs', {
  move: 'Přesunout položku {label}',
  instructions: 'Položku uchopíte mezerníkem.',
  howToMove: 'Přesouvejte šipkami nebo tlačítky Umístit. Mezerník položku pustí, Escape přesun zruší.',
  picked: 'Uchopeno: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Umístěno: {label}, {place}.',
  canceled: 'Nepřesunuto: {label}, {place}.',
  removed: 'Položka {label} byla odebrána.',
  remove: 'Odebrat položku {label}',
  offset: 'x {x}, y {y}',
  position: 'pozice {position} z {total}, {container}',
  swap: '{place}, výměna s položkou {target}',
  list: 'seznam',
  zone: 'cílová oblast',
  full: '{container}: už není místo.',
  refused: '{container}: položku {label} sem nelze umístit.',
  placeBefore: 'Umístit před položku {label}',
  swapWith: 'Vyměnit s položkou {label}',
  placeIn: 'Umístit sem: {label}',
  required: 'Přidejte alespoň jednu položku.',
  tooFew: {
    one: 'Je potřeba alespoň {min} položka.',
    few: 'Jsou potřeba alespoň {min} položky.',
    other: 'Je potřeba alespoň {min} položek.',
  },

  // The select plug-in
  selected: 'Vybráno.',
  selectInstructions: 'Více položek vyberete klávesami Control a mezerník.',
  selectionAdded: 'Položka {label} vybrána, celkem {count}.',
  selectionRemoved: 'Výběr položky {label} zrušen, celkem vybráno: {count}.',
  selectionCleared: 'Nic není vybráno.',
  selectionCount: {
    one: 'Vybrána {count} položka.',
    few: 'Vybrány {count} položky.',
    other: 'Vybráno {count} položek.',
  },
  together: {
    one: '{place}, a ještě {count} položka',
    few: '{place}, a ještě {count} položky',
    other: '{place}, a ještě {count} položek',
  },

  // The history plug-in
  undone: 'Přesun položky {label} byl vrácen zpět.',
  redone: 'Přesun položky {label} byl proveden znovu.',
  nothingToUndo: 'Není co vrátit zpět.',
  nothingToRedo: 'Není co provést znovu.',

  // The tree plug-in
  level: '{place}, úroveň {level}',
  inside: 'uvnitř položky {target}, {place}',

  // The native plug-in
  chooseFiles: 'Vybrat soubory',
  filesAdded: {
    one: 'Přidán {count} soubor.',
    few: 'Přidány {count} soubory.',
    other: 'Přidáno {count} souborů.',
  },
  filesRejected: 'Nepřijato: {names}.',
  tooManyFiles: {
    one: 'Nic nebylo přidáno: najednou lze přetáhnout nejvýše {limit} soubor.',
    few: 'Nic nebylo přidáno: najednou lze přetáhnout nejvýše {limit} soubory.',
    other: 'Nic nebylo přidáno: najednou lze přetáhnout nejvýše {limit} souborů.',
  },
  textAdded: 'Text byl přidán.',
  copied: 'Položka {label} byla zkopírována.',

  // The snap plug-in
  dockedTop: '{place}, ukotveno nahoře',
  dockedRight: '{place}, ukotveno vpravo',
  dockedBottom: '{place}, ukotveno dole',
  dockedLeft: '{place}, ukotveno vlevo',
  snapped: '{place}, přichyceno k objektu {target}',
  snapTarget: 'bez názvu',
  alignedLeft: '{place}, levý okraj zarovnán s objektem {target}',
  alignedRight: '{place}, pravý okraj zarovnán s objektem {target}',
  alignedTop: '{place}, horní okraj zarovnán s objektem {target}',
  alignedBottom: '{place}, dolní okraj zarovnán s objektem {target}',
  centeredHorizontally: '{place}, vodorovně na střed objektu {target}',
  centeredVertically: '{place}, svisle na střed objektu {target}',

  // The physics plug-in
  blocked: '{place}, u překážky',

  // The menu plug-in
  menuInstructions: 'Nabídku přesunů otevřete mezerníkem.',
  moveUp: 'Přesunout nahoru',
  moveDown: 'Přesunout dolů',
  moveLeft: 'Přesunout doleva',
  moveRight: 'Přesunout doprava',
  moveToTop: 'Přesunout úplně nahoru',
  moveToBottom: 'Přesunout úplně dolů',
  moveFarLeft: 'Přesunout úplně doleva',
  moveFarRight: 'Přesunout úplně doprava',
  moveTo: 'Přesunout sem: {container}',
  pickUp: 'Uchopit',
  noMoves: 'Není kam přesunout',

  // The resize plug-in
  resizeInstructions: 'Velikost pak změníte šipkami s klávesou Shift.',
  resized: 'velikost v pixelech {width} krát {height}, {place}',
  wider: 'Zvětšit šířku',
  narrower: 'Zmenšit šířku',
  taller: 'Zvětšit výšku',
  shorter: 'Zmenšit výšku',

  // The rotate plug-in
  rotateInstructions: 'Otáčet pak můžete klávesami Page Up a Page Down.',
  rotated: 'otočeno o {angle}°, {place}',
  rotateClockwise: 'Otočit po směru hodinových ručiček',
  rotateCounterclockwise: 'Otočit proti směru hodinových ručiček',

  // The spring plug-in
  atSpring: 'na prvku {target}, který se po chvíli otevře',
  springOpened: 'Otevřeno: {target}. Pokračujte tabulátorem.',
  openSpring: 'Otevřít: {target}',

  // The combine plug-in
  onto: 'na položku {target}',
  dropOnto: 'Pustit na položku {label}',

  // The table-columns plug-in
  withColumns: '{place}, a spolu s ním: {others}',

  // The tiles plug-in
  tileCell: 'sloupec {column}, řádek {row}, {container}',
  tileSize: 'velikost v buňkách {columns} krát {rows}, {place}',
  tileOnto: 'Umístit na místo položky {label}',
  tileUp: 'O buňku nahoru',
  tileDown: 'O buňku dolů',
  tileLeft: 'O buňku doleva',
  tileRight: 'O buňku doprava',
} satisfies Partial<Messages>);
