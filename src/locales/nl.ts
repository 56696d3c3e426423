// Dutch, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('nl', {
  move: '{label} verplaatsen',
  instructions: 'Druk op de spatiebalk om op te pakken.',
  howToMove: 'Verplaats met de pijltoetsen of de knoppen Plaatsen. Spatie zet neer, Escape annuleert.',
  picked: '{label} opgepakt, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} neergezet, {place}.',
  canceled: 'Niet verplaatst: {label}, {place}.',
  removed: '{label} verwijderd.',
  remove: '{label} verwijderen',
  offset: 'x {x}, y {y}',
  position: 'positie {position} van {total} in {container}',
  swap: '{place}, wisselen met {target}',
  list: 'de lijst',
  zone: 'het neerzetgebied',
  full: 'Geen plaats meer in {container}.',
  refused: '{label} kan niet in {container} worden geplaatst.',
  placeBefore: 'Plaatsen vóór {label}',
  swapWith: 'Wisselen met {label}',
  placeIn: 'Plaatsen in {label}',
  required: 'Voeg minstens één item toe.',
  tooFew: {
    one: 'Er is minstens één item nodig.',
    other: 'Er zijn minstens {min} items nodig.',
  },

  // The select plug-in
  selected: 'Geselecteerd.',
  selectInstructions: 'Druk op Control en de spatiebalk om er meer te selecteren.',
  selectionAdded: '{label} geselecteerd, {count} in totaal.',
  selectionRemoved: '{label} niet meer geselecteerd, {count} in totaal.',
  selectionCleared: 'Niets geselecteerd.',
  selectionCount: '{count} geselecteerd.',
  together: '{place}, met nog {count}',

  // The history plug-in
  undone: 'Verplaatsing van {label} ongedaan gemaakt.',
  redone: 'Verplaatsing van {label} opnieuw uitgevoerd.',
  nothingToUndo: 'Niets om ongedaan te maken.',
  nothingToRedo: 'Niets om opnieuw uit te voeren.',

  // The tree plug-in
  level: '{place}, niveau {level}',
  inside: 'binnen {target}, {place}',

  // The native plug-in
  chooseFiles: 'Bestanden kiezen',
  filesAdded: {
    one: 'Eén bestand toegevoegd.',
    other: '{count} bestanden toegevoegd.',
  },
  filesRejected: 'Niet geaccepteerd: {names}.',
  tooManyFiles: 'Niets toegevoegd: maximaal {limit} bestanden per keer.',
  textAdded: 'Tekst toegevoegd.',
  copied: '{label} gekopieerd.',

  // The snap plug-in
  dockedTop: '{place}, bovenaan vastgezet',
  dockedRight: '{place}, rechts vastgezet',
  dockedBottom: '{place}, onderaan vastgezet',
  dockedLeft: '{place}, links vastgezet',
  snapped: '{place}, vastgeklikt op {target}',
  snapTarget: 'een doel',
  alignedLeft: '{place}, linkerrand op één lijn met {target}',
  alignedRight: '{place}, rechterrand op één lijn met {target}',
  alignedTop: '{place}, bovenrand op één lijn met {target}',
  alignedBottom: '{place}, onderrand op één lijn met {target}',
  centeredHorizontally: '{place}, horizontaal gecentreerd op {target}',
  centeredVertically: '{place}, verticaal gecentreerd op {target}',

  // The physics plug-in
  blocked: '{place}, tegen een obstakel',

  // The menu plug-in
  menuInstructions: 'Druk op de spatiebalk voor het verplaatsmenu.',
  moveUp: 'Omhoog',
  moveDown: 'Omlaag',
  moveLeft: 'Naar links',
  moveRight: 'Naar rechts',
  moveToTop: 'Helemaal naar boven',
  moveToBottom: 'Helemaal naar beneden',
  moveFarLeft: 'Helemaal naar links',
  moveFarRight: 'Helemaal naar rechts',
  moveTo: 'Verplaatsen naar {container}',
  pickUp: 'Oppakken',
  noMoves: 'Verplaatsen is niet mogelijk',

  // The resize plug-in
  resizeInstructions: 'Wijzig daarna de grootte met Shift en een pijltoets.',
  resized: '{width} bij {height} pixels, {place}',
  wider: 'Breder maken',
  narrower: 'Smaller maken',
  taller: 'Hoger maken',
  shorter: 'Lager maken',

  // The rotate plug-in
  rotateInstructions: 'Draai daarna met Page Up en Page Down.',
  rotated: '{angle}° gedraaid, {place}',
  rotateClockwise: 'Rechtsom draaien',
  rotateCounterclockwise: 'Linksom draaien',

  // The spring plug-in
  atSpring: 'op {target}, gaat open als je wacht',
  springOpened: '{target} geopend. Druk op Tab om verder te gaan.',
  openSpring: '{target} openen',

  // The combine plug-in
  onto: 'op {target}',
  dropOnto: 'Neerzetten op {label}',

  // The table-columns plug-in
  withColumns: '{place}, samen met {others}',

  // The tiles plug-in
  tileCell: 'kolom {column}, rij {row} in {container}',
  tileSize: '{columns} bij {rows} cellen, {place}',
  tileOnto: 'Op de plaats van {label} zetten',
  tileUp: 'Eén cel omhoog',
  tileDown: 'Eén cel omlaag',
  tileLeft: 'Eén cel naar links',
  tileRight: 'Eén cel naar rechts',
} satisfies Partial<Messages>);
