// Romanian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('ro', {
  move: 'Mută {label}',
  instructions: 'Apasă Spațiu pentru a ridica.',
  howToMove: 'Mută cu săgețile sau cu butoanele Plasează. Spațiu eliberează, Escape anulează.',
  picked: 'Ai ridicat {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Ai plasat {label}, {place}.',
  canceled: 'Nu s-a mutat: {label}, {place}.',
  removed: 'Ai eliminat {label}.',
  remove: 'Elimină {label}',
  offset: 'x {x}, y {y}',
  position: 'poziția {position} din {total} în {container}',
  swap: '{place}, schimb cu {target}',
  list: 'listă',
  zone: 'zona de plasare',
  full: 'Nu mai este loc în {container}.',
  refused: 'Nu se poate plasa {label} în {container}.',
  placeBefore: 'Plasează înainte de {label}',
  swapWith: 'Schimbă cu {label}',
  placeIn: 'Plasează în {label}',
  required: 'Adaugă cel puțin un element.',
  tooFew: {
    one: 'Este necesar cel puțin un element.',
    few: 'Sunt necesare cel puțin {min} elemente.',
    other: 'Sunt necesare cel puțin {min} de elemente.',
  },

  // The select plug-in
  selected: 'Selectat.',
  selectInstructions: 'Apasă Control și Spațiu pentru a selecta mai multe.',
  selectionAdded: 'Ai selectat {label}, {count} în total.',
  selectionRemoved: 'Ai deselectat {label}, {count} în total.',
  selectionCleared: 'Nu este selectat nimic.',
  selectionCount: {
    one: 'Un element selectat.',
    few: '{count} elemente selectate.',
    other: '{count} de elemente selectate.',
  },
  together: {
    one: '{place}, cu încă un element',
    few: '{place}, cu încă {count} elemente',
    other: '{place}, cu încă {count} de elemente',
  },

  // The history plug-in
  undone: 'Mutarea elementului {label} a fost anulată.',
  redone: 'Mutarea elementului {label} a fost refăcută.',
  nothingToUndo: 'Nimic de anulat.',
  nothingToRedo: 'Nimic de refăcut.',

  // The tree plug-in
  level: '{place}, nivelul {level}',
  inside: 'în interiorul elementului {target}, {place}',

  // The native plug-in
  chooseFiles: 'Alege fișiere',
  filesAdded: {
    one: 'Un fișier adăugat.',
    few: '{count} fișiere adăugate.',
    other: '{count} de fișiere adăugate.',
  },
  filesRejected: 'Fișiere respinse: {names}.',
  tooManyFiles: {
    one: 'Nu s-a adăugat nimic: poți plasa un singur fișier odată.',
    few: 'Nu s-a adăugat nimic: poți plasa cel mult {limit} fișiere odată.',
    other: 'Nu s-a adăugat nimic: poți plasa cel mult {limit} de fișiere odată.',
  },
  textAdded: 'Text adăugat.',
  copied: 'Ai copiat {label}.',

  // The snap plug-in
  dockedTop: '{place}, andocat sus',
  dockedRight: '{place}, andocat în dreapta',
  dockedBottom: '{place}, andocat jos',
  dockedLeft: '{place}, andocat în stânga',
  snapped: '{place}, fixat pe {target}',
  snapTarget: 'o țintă',
  alignedLeft: '{place}, marginea stângă aliniată cu {target}',
  alignedRight: '{place}, marginea dreaptă aliniată cu {target}',
  alignedTop: '{place}, marginea de sus aliniată cu {target}',
  alignedBottom: '{place}, marginea de jos aliniată cu {target}',
  centeredHorizontally: '{place}, centrat orizontal pe {target}',
  centeredVertically: '{place}, centrat vertical pe {target}',

  // The physics plug-in
  blocked: '{place}, lipit de un obstacol',

  // The menu plug-in
  menuInstructions: 'Apasă Spațiu pentru meniul de mutări.',
  moveUp: 'Mută în sus',
  moveDown: 'Mută în jos',
  moveLeft: 'Mută la stânga',
  moveRight: 'Mută la dreapta',
  moveToTop: 'Mută la capătul de sus',
  moveToBottom: 'Mută la capătul de jos',
  moveFarLeft: 'Mută la capătul din stânga',
  moveFarRight: 'Mută la capătul din dreapta',
  moveTo: 'Mută în {container}',
  pickUp: 'Ridică',
  noMoves: 'Nicio mutare posibilă',

  // The resize plug-in
  resizeInstructions: 'Apoi redimensionează cu Shift și o săgeată.',
  resized: 'dimensiune în pixeli {width} pe {height}, {place}',
  wider: 'Mărește lățimea',
  narrower: 'Micșorează lățimea',
  taller: 'Mărește înălțimea',
  shorter: 'Micșorează înălțimea',

  // The rotate plug-in
  rotateInstructions: 'Apoi rotește cu Page Up și Page Down.',
  rotated: 'rotit cu {angle}°, {place}',
  rotateClockwise: 'Rotește spre dreapta',
  rotateCounterclockwise: 'Rotește spre stânga',

  // The spring plug-in
  atSpring: 'pe {target}, care se deschide dacă aștepți',
  springOpened: 'Ai deschis {target}. Apasă Tab pentru a continua.',
  openSpring: 'Deschide {target}',

  // The combine plug-in
  onto: 'peste {target}',
  dropOnto: 'Plasează peste {label}',

  // The table-columns plug-in
  withColumns: '{place}, împreună cu {others}',

  // The tiles plug-in
  tileCell: 'coloana {column}, rândul {row} în {container}',
  tileSize: 'dimensiune în celule {columns} pe {rows}, {place}',
  tileOnto: 'Plasează în locul elementului {label}',
  tileUp: 'O celulă în sus',
  tileDown: 'O celulă în jos',
  tileLeft: 'O celulă la stânga',
  tileRight: 'O celulă la dreapta',
} satisfies Partial<Messages>);
