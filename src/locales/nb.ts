// Norwegian Bokmål, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('nb', {
  move: 'Flytt {label}',
  instructions: 'Trykk på mellomromstasten for å plukke opp.',
  howToMove: 'Flytt med piltastene eller Plasser-knappene. Mellomromstasten slipper, Escape avbryter.',
  picked: 'Plukket opp {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Slapp {label}, {place}.',
  canceled: 'Ikke flyttet: {label}, {place}.',
  removed: '{label} er fjernet.',
  remove: 'Fjern {label}',
  offset: 'x {x}, y {y}',
  position: 'plass {position} av {total} i {container}',
  swap: '{place}, bytt med {target}',
  list: 'listen',
  zone: 'slippområdet',
  full: 'Det er ikke mer plass i {container}.',
  refused: '{label} kan ikke plasseres i {container}.',
  placeBefore: 'Plasser foran {label}',
  swapWith: 'Bytt med {label}',
  placeIn: 'Plasser i {label}',
  required: 'Legg til minst ett element.',
  tooFew: {
    one: 'Det må være minst {min} element.',
    other: 'Det må være minst {min} elementer.',
  },

  // The select plug-in
  selected: 'Valgt.',
  selectInstructions: 'Trykk på Control og mellomromstasten for å velge flere.',
  selectionAdded: '{label} er valgt, {count} totalt.',
  selectionRemoved: '{label} er ikke lenger valgt, {count} totalt.',
  selectionCleared: 'Ingenting er valgt.',
  selectionCount: {
    one: '{count} element er valgt.',
    other: '{count} elementer er valgt.',
  },
  together: '{place}, sammen med {count} til',

  // The history plug-in
  undone: 'Flyttingen av {label} er angret.',
  redone: 'Flyttingen av {label} er gjort på nytt.',
  nothingToUndo: 'Ingenting å angre.',
  nothingToRedo: 'Ingenting å gjøre på nytt.',

  // The tree plug-in
  level: '{place}, nivå {level}',
  inside: 'inni {target}, {place}',

  // The native plug-in
  chooseFiles: 'Velg filer',
  filesAdded: {
    one: '{count} fil er lagt til.',
    other: '{count} filer er lagt til.',
  },
  filesRejected: 'Ikke godtatt: {names}.',
  tooManyFiles: {
    one: 'Ingenting ble lagt til: Du kan slippe høyst {limit} fil om gangen.',
    other: 'Ingenting ble lagt til: Du kan slippe høyst {limit} filer om gangen.',
  },
  textAdded: 'Teksten er lagt til.',
  copied: '{label} er kopiert.',

  // The snap plug-in
  dockedTop: '{place}, forankret øverst',
  dockedRight: '{place}, forankret til høyre',
  dockedBottom: '{place}, forankret nederst',
  dockedLeft: '{place}, forankret til venstre',
  snapped: '{place}, festet til {target}',
  snapTarget: 'et mål',
  alignedLeft: '{place}, venstre kant på linje med {target}',
  alignedRight: '{place}, høyre kant på linje med {target}',
  alignedTop: '{place}, øvre kant på linje med {target}',
  alignedBottom: '{place}, nedre kant på linje med {target}',
  centeredHorizontally: '{place}, midtstilt vannrett på {target}',
  centeredVertically: '{place}, midtstilt loddrett på {target}',

  // The physics plug-in
  blocked: '{place}, inntil en hindring',

  // The menu plug-in
  menuInstructions: 'Trykk på mellomromstasten for å åpne flyttemenyen.',
  moveUp: 'Flytt opp',
  moveDown: 'Flytt ned',
  moveLeft: 'Flytt til venstre',
  moveRight: 'Flytt til høyre',
  moveToTop: 'Flytt øverst',
  moveToBottom: 'Flytt nederst',
  moveFarLeft: 'Flytt helt til venstre',
  moveFarRight: 'Flytt helt til høyre',
  moveTo: 'Flytt til {container}',
  pickUp: 'Plukk opp',
  noMoves: 'Ingen steder å flytte til',

  // The resize plug-in
  resizeInstructions: 'Deretter endrer du størrelsen med Skift og en piltast.',
  resized: '{width} ganger {height} piksler, {place}',
  wider: 'Gjør bredere',
  narrower: 'Gjør smalere',
  taller: 'Gjør høyere',
  shorter: 'Gjør lavere',

  // The rotate plug-in
  rotateInstructions: 'Deretter roterer du med Page Up og Page Down.',
  rotated: 'rotert {angle}°, {place}',
  rotateClockwise: 'Roter med klokken',
  rotateCounterclockwise: 'Roter mot klokken',

  // The spring plug-in
  atSpring: 'på {target}, som åpnes hvis du venter',
  springOpened: '{target} er åpnet. Trykk på Tab for å fortsette.',
  openSpring: 'Åpne {target}',

  // The combine plug-in
  onto: 'oppå {target}',
  dropOnto: 'Slipp oppå {label}',

  // The table-columns plug-in
  withColumns: '{place}, sammen med {others}',

  // The tiles plug-in
  tileCell: 'kolonne {column}, rad {row} i {container}',
  tileSize: '{columns} ganger {rows} ruter, {place}',
  tileOnto: 'Plasser der {label} er',
  tileUp: 'Én rute opp',
  tileDown: 'Én rute ned',
  tileLeft: 'Én rute til venstre',
  tileRight: 'Én rute til høyre',
} satisfies Partial<Messages>);
