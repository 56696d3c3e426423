// Danish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('da', {
  move: 'Flyt {label}',
  instructions: 'Tryk på mellemrumstasten for at samle op.',
  howToMove: 'Flyt med piletasterne eller Placer-knapperne. Mellemrumstasten slipper, Escape annullerer.',
  picked: '{label} er samlet op, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} er sluppet, {place}.',
  canceled: 'Ikke flyttet: {label}, {place}.',
  removed: '{label} er fjernet.',
  remove: 'Fjern {label}',
  offset: 'x {x}, y {y}',
  position: 'plads {position} af {total} i {container}',
  swap: '{place}, byt med {target}',
  list: 'listen',
  zone: 'slipområdet',
  full: 'Der er ikke mere plads i {container}.',
  refused: '{label} kan ikke placeres i {container}.',
  placeBefore: 'Placer før {label}',
  swapWith: 'Byt med {label}',
  placeIn: 'Placer i {label}',
  required: 'Tilføj mindst ét element.',
  tooFew: {
    one: 'Der skal være mindst {min} element.',
    other: 'Der skal være mindst {min} elementer.',
  },

  // The select plug-in
  selected: 'Markeret.',
  selectInstructions: 'Tryk på Control og mellemrumstasten for at markere flere.',
  selectionAdded: '{label} er markeret, {count} i alt.',
  selectionRemoved: '{label} er ikke længere markeret, {count} i alt.',
  selectionCleared: 'Intet er markeret.',
  selectionCount: {
    one: '{count} element er markeret.',
    other: '{count} elementer er markeret.',
  },
  together: {
    one: '{place}, sammen med {count} andet element',
    other: '{place}, sammen med {count} andre elementer',
  },

  // The history plug-in
  undone: 'Flytningen af {label} er fortrudt.',
  redone: 'Flytningen af {label} er udført igen.',
  nothingToUndo: 'Der er intet at fortryde.',
  nothingToRedo: 'Der er intet at udføre igen.',

  // The tree plug-in
  level: '{place}, niveau {level}',
  inside: 'inde i {target}, {place}',

  // The native plug-in
  chooseFiles: 'Vælg filer',
  filesAdded: {
    one: '{count} fil er tilføjet.',
    other: '{count} filer er tilføjet.',
  },
  filesRejected: 'Ikke accepteret: {names}.',
  tooManyFiles: {
    one: 'Intet blev tilføjet: Du kan højst slippe {limit} fil ad gangen.',
    other: 'Intet blev tilføjet: Du kan højst slippe {limit} filer ad gangen.',
  },
  textAdded: 'Teksten er tilføjet.',
  copied: '{label} er kopieret.',

  // The snap plug-in
  dockedTop: '{place}, fastgjort øverst',
  dockedRight: '{place}, fastgjort til højre',
  dockedBottom: '{place}, fastgjort nederst',
  dockedLeft: '{place}, fastgjort til venstre',
  snapped: '{place}, hæftet til {target}',
  snapTarget: 'et mål',
  alignedLeft: '{place}, venstre kant flugter med {target}',
  alignedRight: '{place}, højre kant flugter med {target}',
  alignedTop: '{place}, øverste kant flugter med {target}',
  alignedBottom: '{place}, nederste kant flugter med {target}',
  centeredHorizontally: '{place}, centreret vandret i forhold til {target}',
  centeredVertically: '{place}, centreret lodret i forhold til {target}',

  // The physics plug-in
  blocked: '{place}, op ad en forhindring',

  // The menu plug-in
  menuInstructions: 'Tryk på mellemrumstasten for at åbne flyttemenuen.',
  moveUp: 'Flyt op',
  moveDown: 'Flyt ned',
  moveLeft: 'Flyt til venstre',
  moveRight: 'Flyt til højre',
  moveToTop: 'Flyt til toppen',
  moveToBottom: 'Flyt til bunden',
  moveFarLeft: 'Flyt helt til venstre',
  moveFarRight: 'Flyt helt til højre',
  moveTo: 'Flyt til {container}',
  pickUp: 'Saml op',
  noMoves: 'Ingen steder at flytte hen',

  // The resize plug-in
  resizeInstructions: 'Derefter ændrer du størrelsen med Skift og en piletast.',
  resized: '{width} gange {height} pixel, {place}',
  wider: 'Gør bredere',
  narrower: 'Gør smallere',
  taller: 'Gør højere',
  shorter: 'Gør lavere',

  // The rotate plug-in
  rotateInstructions: 'Derefter roterer du med Page Up og Page Down.',
  rotated: 'roteret {angle}°, {place}',
  rotateClockwise: 'Roter med uret',
  rotateCounterclockwise: 'Roter mod uret',

  // The spring plug-in
  atSpring: 'på {target}, som åbnes, hvis du venter',
  springOpened: '{target} er åbnet. Tryk på Tab for at fortsætte.',
  openSpring: 'Åbn {target}',

  // The combine plug-in
  onto: 'oven på {target}',
  dropOnto: 'Slip oven på {label}',

  // The table-columns plug-in
  withColumns: '{place}, sammen med {others}',

  // The tiles plug-in
  tileCell: 'kolonne {column}, række {row} i {container}',
  tileSize: '{columns} gange {rows} felter, {place}',
  tileOnto: 'Placer, hvor {label} er',
  tileUp: 'Et felt op',
  tileDown: 'Et felt ned',
  tileLeft: 'Et felt til venstre',
  tileRight: 'Et felt til højre',
} satisfies Partial<Messages>);
