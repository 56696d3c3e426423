// Slovenian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('sl', {
  move: 'Premakni element {label}',
  instructions: 'Element primete s preslednico.',
  howToMove: 'Premikajte s puščičnimi tipkami ali z gumbi Postavi. Preslednica spusti, Escape prekliče.',
  picked: 'Prijeto: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Spuščeno: {label}, {place}.',
  canceled: 'Ni premaknjeno: {label}, {place}.',
  removed: 'Element {label} je odstranjen.',
  remove: 'Odstrani element {label}',
  offset: 'x {x}, y {y}',
  position: 'mesto {position} od {total}, {container}',
  swap: '{place}, zamenjava z elementom {target}',
  list: 'seznam',
  zone: 'območje za spuščanje',
  full: '{container}: ni več prostora.',
  refused: '{container}: elementa {label} ni mogoče postaviti sem.',
  placeBefore: 'Postavi pred element {label}',
  swapWith: 'Zamenjaj z elementom {label}',
  placeIn: 'Postavi sem: {label}',
  required: 'Dodajte vsaj en element.',
  tooFew: {
    one: 'Potrebujete vsaj {min} element.',
    two: 'Potrebujete vsaj {min} elementa.',
    few: 'Potrebujete vsaj {min} elemente.',
    other: 'Potrebujete vsaj {min} elementov.',
  },

  // The select plug-in
  selected: 'Izbrano.',
  selectInstructions: 'Več elementov izberete s tipko Control in preslednico.',
  selectionAdded: 'Element {label} je izbran, skupaj {count}.',
  selectionRemoved: 'Element {label} ni več izbran, skupaj izbranih: {count}.',
  selectionCleared: 'Nič ni izbrano.',
  selectionCount: {
    one: 'Izbran je {count} element.',
    two: 'Izbrana sta {count} elementa.',
    few: 'Izbrani so {count} elementi.',
    other: 'Izbranih je {count} elementov.',
  },
  together: {
    one: '{place}, in še {count} element',
    two: '{place}, in še {count} elementa',
    few: '{place}, in še {count} elementi',
    other: '{place}, in še {count} elementov',
  },

  // The history plug-in
  undone: 'Premik elementa {label} je razveljavljen.',
  redone: 'Premik elementa {label} je znova uveljavljen.',
  nothingToUndo: 'Ni česa razveljaviti.',
  nothingToRedo: 'Ni česa znova uveljaviti.',

  // The tree plug-in
  level: '{place}, raven {level}',
  inside: 'znotraj elementa {target}, {place}',

  // The native plug-in
  chooseFiles: 'Izberi datoteke',
  filesAdded: {
    one: 'Dodana je {count} datoteka.',
    two: 'Dodani sta {count} datoteki.',
    few: 'Dodane so {count} datoteke.',
    other: 'Dodanih je {count} datotek.',
  },
  filesRejected: 'Ni sprejeto: {names}.',
  tooManyFiles: {
    one: 'Nič ni bilo dodano: naenkrat lahko spustite največ {limit} datoteko.',
    two: 'Nič ni bilo dodano: naenkrat lahko spustite največ {limit} datoteki.',
    few: 'Nič ni bilo dodano: naenkrat lahko spustite največ {limit} datoteke.',
    other: 'Nič ni bilo dodano: naenkrat lahko spustite največ {limit} datotek.',
  },
  textAdded: 'Besedilo je dodano.',
  copied: 'Element {label} je kopiran.',

  // The snap plug-in
  dockedTop: '{place}, zasidrano zgoraj',
  dockedRight: '{place}, zasidrano desno',
  dockedBottom: '{place}, zasidrano spodaj',
  dockedLeft: '{place}, zasidrano levo',
  snapped: '{place}, pripeto na predmet {target}',
  snapTarget: 'brez imena',
  alignedLeft: '{place}, levi rob poravnan s predmetom {target}',
  alignedRight: '{place}, desni rob poravnan s predmetom {target}',
  alignedTop: '{place}, zgornji rob poravnan s predmetom {target}',
  alignedBottom: '{place}, spodnji rob poravnan s predmetom {target}',
  centeredHorizontally: '{place}, vodoravno na sredini predmeta {target}',
  centeredVertically: '{place}, navpično na sredini predmeta {target}',

  // The physics plug-in
  blocked: '{place}, ob oviri',

  // The menu plug-in
  menuInstructions: 'Meni premikov odprete s preslednico.',
  moveUp: 'Premakni gor',
  moveDown: 'Premakni dol',
  moveLeft: 'Premakni levo',
  moveRight: 'Premakni desno',
  moveToTop: 'Premakni na vrh',
  moveToBottom: 'Premakni na dno',
  moveFarLeft: 'Premakni skrajno levo',
  moveFarRight: 'Premakni skrajno desno',
  moveTo: 'Premakni sem: {container}',
  pickUp: 'Primi',
  noMoves: 'Ni kam premakniti',

  // The resize plug-in
  resizeInstructions: 'Velikost nato spreminjate s tipko Shift in puščičnimi tipkami.',
  resized: 'velikost v slikovnih pikah {width} krat {height}, {place}',
  wider: 'Povečaj širino',
  narrower: 'Zmanjšaj širino',
  taller: 'Povečaj višino',
  shorter: 'Zmanjšaj višino',

  // The rotate plug-in
  rotateInstructions: 'Nato ga vrtite s tipkama Page Up in Page Down.',
  rotated: 'zasukano za {angle}°, {place}',
  rotateClockwise: 'Zasukaj v smeri urnega kazalca',
  rotateCounterclockwise: 'Zasukaj v nasprotni smeri urnega kazalca',

  // The spring plug-in
  atSpring: 'na elementu {target}, ki se odpre, če počakate',
  springOpened: 'Odprto: {target}. Nadaljujte s tabulatorko.',
  openSpring: 'Odpri: {target}',

  // The combine plug-in
  onto: 'na element {target}',
  dropOnto: 'Spusti na element {label}',

  // The table-columns plug-in
  withColumns: '{place}, in skupaj z njim: {others}',

  // The tiles plug-in
  tileCell: 'stolpec {column}, vrstica {row}, {container}',
  tileSize: 'velikost v celicah {columns} krat {rows}, {place}',
  tileOnto: 'Postavi na mesto elementa {label}',
  tileUp: 'Eno celico gor',
  tileDown: 'Eno celico dol',
  tileLeft: 'Eno celico levo',
  tileRight: 'Eno celico desno',
} satisfies Partial<Messages>);
