// Serbian in Latin script, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('sr-Latn', {
  move: 'Premesti stavku {label}',
  instructions: 'Pritisnite razmak da podignete stavku.',
  howToMove: 'Pomerajte strelicama ili dugmadima „Postavi“. Razmak spušta, a Escape otkazuje.',
  picked: 'Podignuto: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Spušteno: {label}, {place}.',
  canceled: 'Nije premešteno: {label}, {place}.',
  removed: 'Stavka {label} je uklonjena.',
  remove: 'Ukloni stavku {label}',
  offset: 'x {x}, y {y}',
  position: 'pozicija {position} od {total}, {container}',
  swap: '{place}, zamena sa stavkom {target}',
  list: 'lista',
  zone: 'oblast za spuštanje',
  full: '{container}: nema više mesta.',
  refused: '{container}: stavka {label} ne može da se postavi ovde.',
  placeBefore: 'Postavi ispred stavke {label}',
  swapWith: 'Zameni mesto sa stavkom {label}',
  placeIn: 'Postavi ovde: {label}',
  required: 'Dodajte bar jednu stavku.',
  tooFew: {
    one: 'Potrebna je najmanje {min} stavka.',
    few: 'Potrebne su najmanje {min} stavke.',
    other: 'Potrebno je najmanje {min} stavki.',
  },

  // The select plug-in
  selected: 'Izabrano.',
  selectInstructions: 'Pritisnite Control i razmak da izaberete više stavki.',
  selectionAdded: 'Stavka {label} je izabrana, ukupno {count}.',
  selectionRemoved: 'Stavka {label} više nije izabrana, ukupno izabrano: {count}.',
  selectionCleared: 'Ništa nije izabrano.',
  selectionCount: {
    one: 'Izabrana je {count} stavka.',
    few: 'Izabrane su {count} stavke.',
    other: 'Izabrano je {count} stavki.',
  },
  together: {
    one: '{place}, i još {count} stavka',
    few: '{place}, i još {count} stavke',
    other: '{place}, i još {count} stavki',
  },

  // The history plug-in
  undone: 'Opozvano je premeštanje stavke {label}.',
  redone: 'Ponovljeno je premeštanje stavke {label}.',
  nothingToUndo: 'Nema šta da se opozove.',
  nothingToRedo: 'Nema šta da se ponovi.',

  // The tree plug-in
  level: '{place}, nivo {level}',
  inside: 'unutar stavke {target}, {place}',

  // The native plug-in
  chooseFiles: 'Izaberi datoteke',
  filesAdded: {
    one: 'Dodata je {count} datoteka.',
    few: 'Dodate su {count} datoteke.',
    other: 'Dodato je {count} datoteka.',
  },
  filesRejected: 'Nije prihvaćeno: {names}.',
  tooManyFiles: {
    one: 'Ništa nije dodato: odjednom možete da prevučete najviše {limit} datoteku.',
    few: 'Ništa nije dodato: odjednom možete da prevučete najviše {limit} datoteke.',
    other: 'Ništa nije dodato: odjednom možete da prevučete najviše {limit} datoteka.',
  },
  textAdded: 'Tekst je dodat.',
  copied: 'Stavka {label} je kopirana.',

  // The snap plug-in
  dockedTop: '{place}, usidreno gore',
  dockedRight: '{place}, usidreno desno',
  dockedBottom: '{place}, usidreno dole',
  dockedLeft: '{place}, usidreno levo',
  snapped: '{place}, priljubljeno uz objekat {target}',
  snapTarget: 'bez naziva',
  alignedLeft: '{place}, leva ivica poravnata sa objektom {target}',
  alignedRight: '{place}, desna ivica poravnata sa objektom {target}',
  alignedTop: '{place}, gornja ivica poravnata sa objektom {target}',
  alignedBottom: '{place}, donja ivica poravnata sa objektom {target}',
  centeredHorizontally: '{place}, vodoravno na sredini objekta {target}',
  centeredVertically: '{place}, uspravno na sredini objekta {target}',

  // The physics plug-in
  blocked: '{place}, uz prepreku',

  // The menu plug-in
  menuInstructions: 'Pritisnite razmak da otvorite meni za premeštanje.',
  moveUp: 'Premesti nagore',
  moveDown: 'Premesti nadole',
  moveLeft: 'Premesti ulevo',
  moveRight: 'Premesti udesno',
  moveToTop: 'Premesti na vrh',
  moveToBottom: 'Premesti na dno',
  moveFarLeft: 'Premesti skroz levo',
  moveFarRight: 'Premesti skroz desno',
  moveTo: 'Premesti ovde: {container}',
  pickUp: 'Podigni',
  noMoves: 'Nema kuda da se premesti',

  // The resize plug-in
  resizeInstructions: 'Zatim Shift sa strelicom menja veličinu.',
  resized: 'veličina u pikselima {width} puta {height}, {place}',
  wider: 'Povećaj širinu',
  narrower: 'Smanji širinu',
  taller: 'Povećaj visinu',
  shorter: 'Smanji visinu',

  // The rotate plug-in
  rotateInstructions: 'Zatim rotirajte tasterima Page Up i Page Down.',
  rotated: 'rotirano za {angle}°, {place}',
  rotateClockwise: 'Rotiraj u smeru kazaljke na satu',
  rotateCounterclockwise: 'Rotiraj suprotno od smera kazaljke na satu',

  // The spring plug-in
  atSpring: 'na elementu {target}, koji će se otvoriti ako sačekate',
  springOpened: 'Otvoreno: {target}. Pritisnite Tab da nastavite.',
  openSpring: 'Otvori: {target}',

  // The combine plug-in
  onto: 'na stavku {target}',
  dropOnto: 'Spusti na stavku {label}',

  // The table-columns plug-in
  withColumns: '{place}, a zajedno sa njom: {others}',

  // The tiles plug-in
  tileCell: 'kolona {column}, red {row}, {container}',
  tileSize: 'veličina u poljima {columns} puta {rows}, {place}',
  tileOnto: 'Postavi na mesto stavke {label}',
  tileUp: 'Jedno polje nagore',
  tileDown: 'Jedno polje nadole',
  tileLeft: 'Jedno polje ulevo',
  tileRight: 'Jedno polje udesno',
} satisfies Partial<Messages>);
