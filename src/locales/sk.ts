// Slovak, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('sk', {
  move: 'Presunúť položku {label}',
  instructions: 'Položku uchopíte medzerníkom.',
  howToMove: 'Presúvajte šípkami alebo tlačidlami Umiestniť. Medzerník položku pustí, Escape presun zruší.',
  picked: 'Uchopené: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Umiestnené: {label}, {place}.',
  canceled: 'Nepresunuté: {label}, {place}.',
  removed: 'Položka {label} bola odstránená.',
  remove: 'Odstrániť položku {label}',
  offset: 'x {x}, y {y}',
  position: 'pozícia {position} z {total}, {container}',
  swap: '{place}, výmena s položkou {target}',
  list: 'zoznam',
  zone: 'cieľová oblasť',
  full: '{container}: už nie je miesto.',
  refused: '{container}: položku {label} sem nemožno umiestniť.',
  placeBefore: 'Umiestniť pred položku {label}',
  swapWith: 'Vymeniť s položkou {label}',
  placeIn: 'Umiestniť sem: {label}',
  required: 'Pridajte aspoň jednu položku.',
  tooFew: {
    one: 'Treba aspoň {min} položku.',
    few: 'Treba aspoň {min} položky.',
    other: 'Treba aspoň {min} položiek.',
  },

  // The select plug-in
  selected: 'Vybraté.',
  selectInstructions: 'Viac položiek vyberiete klávesmi Control a medzerník.',
  selectionAdded: 'Položka {label} vybratá, spolu {count}.',
  selectionRemoved: 'Výber položky {label} zrušený, spolu vybratých: {count}.',
  selectionCleared: 'Nič nie je vybraté.',
  selectionCount: {
    one: 'Vybratá {count} položka.',
    few: 'Vybraté {count} položky.',
    other: 'Vybratých {count} položiek.',
  },
  together: {
    one: '{place}, a ešte {count} položka',
    few: '{place}, a ešte {count} položky',
    other: '{place}, a ešte {count} položiek',
  },

  // The history plug-in
  undone: 'Presun položky {label} bol vrátený späť.',
  redone: 'Presun položky {label} bol vykonaný znova.',
  nothingToUndo: 'Nie je čo vrátiť späť.',
  nothingToRedo: 'Nie je čo vykonať znova.',

  // The tree plug-in
  level: '{place}, úroveň {level}',
  inside: 'vnútri položky {target}, {place}',

  // The native plug-in
  chooseFiles: 'Vybrať súbory',
  filesAdded: {
    one: 'Pridaný {count} súbor.',
    few: 'Pridané {count} súbory.',
    other: 'Pridaných {count} súborov.',
  },
  filesRejected: 'Neprijaté: {names}.',
  tooManyFiles: {
    one: 'Nič sa nepridalo: naraz možno presunúť najviac {limit} súbor.',
    few: 'Nič sa nepridalo: naraz možno presunúť najviac {limit} súbory.',
    other: 'Nič sa nepridalo: naraz možno presunúť najviac {limit} súborov.',
  },
  textAdded: 'Text bol pridaný.',
  copied: 'Položka {label} bola skopírovaná.',

  // The snap plug-in
  dockedTop: '{place}, ukotvené hore',
  dockedRight: '{place}, ukotvené vpravo',
  dockedBottom: '{place}, ukotvené dole',
  dockedLeft: '{place}, ukotvené vľavo',
  snapped: '{place}, prichytené k objektu {target}',
  snapTarget: 'bez názvu',
  alignedLeft: '{place}, ľavý okraj zarovnaný s objektom {target}',
  alignedRight: '{place}, pravý okraj zarovnaný s objektom {target}',
  alignedTop: '{place}, horný okraj zarovnaný s objektom {target}',
  alignedBottom: '{place}, dolný okraj zarovnaný s objektom {target}',
  centeredHorizontally: '{place}, vodorovne na stred objektu {target}',
  centeredVertically: '{place}, zvislo na stred objektu {target}',

  // The physics plug-in
  blocked: '{place}, pri prekážke',

  // The menu plug-in
  menuInstructions: 'Ponuku presunov otvoríte medzerníkom.',
  moveUp: 'Presunúť nahor',
  moveDown: 'Presunúť nadol',
  moveLeft: 'Presunúť doľava',
  moveRight: 'Presunúť doprava',
  moveToTop: 'Presunúť úplne nahor',
  moveToBottom: 'Presunúť úplne nadol',
  moveFarLeft: 'Presunúť úplne doľava',
  moveFarRight: 'Presunúť úplne doprava',
  moveTo: 'Presunúť sem: {container}',
  pickUp: 'Uchopiť',
  noMoves: 'Nie je kam presunúť',

  // The resize plug-in
  resizeInstructions: 'Veľkosť potom zmeníte šípkami s klávesom Shift.',
  resized: 'veľkosť v pixeloch {width} krát {height}, {place}',
  wider: 'Zväčšiť šírku',
  narrower: 'Zmenšiť šírku',
  taller: 'Zväčšiť výšku',
  shorter: 'Zmenšiť výšku',

  // The rotate plug-in
  rotateInstructions: 'Otáčať potom môžete klávesmi Page Up a Page Down.',
  rotated: 'otočené o {angle}°, {place}',
  rotateClockwise: 'Otočiť v smere hodinových ručičiek',
  rotateCounterclockwise: 'Otočiť proti smeru hodinových ručičiek',

  // The spring plug-in
  atSpring: 'na prvku {target}, ktorý sa po chvíli otvorí',
  springOpened: 'Otvorené: {target}. Pokračujte tabulátorom.',
  openSpring: 'Otvoriť: {target}',

  // The combine plug-in
  onto: 'na položku {target}',
  dropOnto: 'Pustiť na položku {label}',

  // The table-columns plug-in
  withColumns: '{place}, a spolu s ním: {others}',

  // The tiles plug-in
  tileCell: 'stĺpec {column}, riadok {row}, {container}',
  tileSize: 'veľkosť v bunkách {columns} krát {rows}, {place}',
  tileOnto: 'Umiestniť na miesto položky {label}',
  tileUp: 'O bunku nahor',
  tileDown: 'O bunku nadol',
  tileLeft: 'O bunku doľava',
  tileRight: 'O bunku doprava',
} satisfies Partial<Messages>);
