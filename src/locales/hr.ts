// Croatian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('hr', {
  move: 'Premjesti stavku {label}',
  instructions: 'Pritisnite razmaknicu za podizanje.',
  howToMove: 'Pomičite strelicama ili gumbima Postavi. Razmaknica ispušta, a Escape otkazuje.',
  picked: 'Podignuto: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Ispušteno: {label}, {place}.',
  canceled: 'Nije premješteno: {label}, {place}.',
  removed: 'Stavka {label} je uklonjena.',
  remove: 'Ukloni stavku {label}',
  offset: 'x {x}, y {y}',
  position: 'položaj {position} od {total}, {container}',
  swap: '{place}, zamjena sa stavkom {target}',
  list: 'popis',
  zone: 'područje za ispuštanje',
  full: '{container}: nema više mjesta.',
  refused: '{container}: stavku {label} nije moguće postaviti ovamo.',
  placeBefore: 'Postavi ispred stavke {label}',
  swapWith: 'Zamijeni mjesto sa stavkom {label}',
  placeIn: 'Postavi ovamo: {label}',
  required: 'Dodajte barem jednu stavku.',
  tooFew: {
    one: 'Potrebna je najmanje {min} stavka.',
    few: 'Potrebne su najmanje {min} stavke.',
    other: 'Potrebno je najmanje {min} stavki.',
  },

  // The select plug-in
  selected: 'Odabrano.',
  selectInstructions: 'Pritisnite Control i razmaknicu za odabir više stavki.',
  selectionAdded: 'Stavka {label} je odabrana, ukupno {count}.',
  selectionRemoved: 'Stavka {label} više nije odabrana, ukupno odabrano: {count}.',
  selectionCleared: 'Ništa nije odabrano.',
  selectionCount: {
    one: 'Odabrana je {count} stavka.',
    few: 'Odabrane su {count} stavke.',
    other: 'Odabrano je {count} stavki.',
  },
  together: {
    one: '{place}, i još {count} stavka',
    few: '{place}, i još {count} stavke',
    other: '{place}, i još {count} stavki',
  },

  // The history plug-in
  undone: 'Poništeno je premještanje stavke {label}.',
  redone: 'Ponovljeno je premještanje stavke {label}.',
  nothingToUndo: 'Nema se što poništiti.',
  nothingToRedo: 'Nema se što ponoviti.',

  // The tree plug-in
  level: '{place}, razina {level}',
  inside: 'unutar stavke {target}, {place}',

  // The native plug-in
  chooseFiles: 'Odaberi datoteke',
  filesAdded: {
    one: 'Dodana je {count} datoteka.',
    few: 'Dodane su {count} datoteke.',
    other: 'Dodano je {count} datoteka.',
  },
  filesRejected: 'Nije prihvaćeno: {names}.',
  tooManyFiles: {
    one: 'Ništa nije dodano: odjednom možete ispustiti najviše {limit} datoteku.',
    few: 'Ništa nije dodano: odjednom možete ispustiti najviše {limit} datoteke.',
    other: 'Ništa nije dodano: odjednom možete ispustiti najviše {limit} datoteka.',
  },
  textAdded: 'Tekst je dodan.',
  copied: 'Stavka {label} je kopirana.',

  // The snap plug-in
  dockedTop: '{place}, usidreno gore',
  dockedRight: '{place}, usidreno desno',
  dockedBottom: '{place}, usidreno dolje',
  dockedLeft: '{place}, usidreno lijevo',
  snapped: '{place}, priljubljeno uz objekt {target}',
  snapTarget: 'bez naziva',
  alignedLeft: '{place}, lijevi rub poravnat s objektom {target}',
  alignedRight: '{place}, desni rub poravnat s objektom {target}',
  alignedTop: '{place}, gornji rub poravnat s objektom {target}',
  alignedBottom: '{place}, donji rub poravnat s objektom {target}',
  centeredHorizontally: '{place}, vodoravno na sredini objekta {target}',
  centeredVertically: '{place}, okomito na sredini objekta {target}',

  // The physics plug-in
  blocked: '{place}, uz prepreku',

  // The menu plug-in
  menuInstructions: 'Pritisnite razmaknicu za izbornik premještanja.',
  moveUp: 'Premjesti gore',
  moveDown: 'Premjesti dolje',
  moveLeft: 'Premjesti ulijevo',
  moveRight: 'Premjesti udesno',
  moveToTop: 'Premjesti na vrh',
  moveToBottom: 'Premjesti na dno',
  moveFarLeft: 'Premjesti krajnje lijevo',
  moveFarRight: 'Premjesti krajnje desno',
  moveTo: 'Premjesti ovamo: {container}',
  pickUp: 'Podigni',
  noMoves: 'Nema se kamo premjestiti',

  // The resize plug-in
  resizeInstructions: 'Zatim Shift sa strelicom mijenja veličinu.',
  resized: 'veličina u pikselima {width} puta {height}, {place}',
  wider: 'Povećaj širinu',
  narrower: 'Smanji širinu',
  taller: 'Povećaj visinu',
  shorter: 'Smanji visinu',

  // The rotate plug-in
  rotateInstructions: 'Zatim zakrećite tipkama Page Up i Page Down.',
  rotated: 'zakrenuto za {angle}°, {place}',
  rotateClockwise: 'Zakreni u smjeru kazaljke na satu',
  rotateCounterclockwise: 'Zakreni suprotno od smjera kazaljke na satu',

  // The spring plug-in
  atSpring: 'na elementu {target}, koji će se otvoriti ako pričekate',
  springOpened: 'Otvoreno: {target}. Pritisnite tabulator za nastavak.',
  openSpring: 'Otvori: {target}',

  // The combine plug-in
  onto: 'na stavku {target}',
  dropOnto: 'Ispusti na stavku {label}',

  // The table-columns plug-in
  withColumns: '{place}, a zajedno s njim: {others}',

  // The tiles plug-in
  tileCell: 'stupac {column}, redak {row}, {container}',
  tileSize: 'veličina u poljima {columns} puta {rows}, {place}',
  tileOnto: 'Postavi na mjesto stavke {label}',
  tileUp: 'Jedno polje gore',
  tileDown: 'Jedno polje dolje',
  tileLeft: 'Jedno polje ulijevo',
  tileRight: 'Jedno polje udesno',
} satisfies Partial<Messages>);
