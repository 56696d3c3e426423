// German, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('de', {
  move: '{label} verschieben',
  instructions: 'Mit der Leertaste aufnehmen.',
  howToMove: 'Mit den Pfeiltasten oder den Ablegen-Schaltflächen bewegen. Leertaste legt ab, Escape bricht ab.',
  picked: '{label} aufgenommen, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} abgelegt, {place}.',
  canceled: 'Nicht verschoben: {label}, {place}.',
  removed: '{label} entfernt.',
  remove: '{label} entfernen',
  offset: 'x {x}, y {y}',
  position: 'Position {position} von {total} in {container}',
  swap: '{place}, Tausch mit {target}',
  list: 'Liste',
  zone: 'Ablagebereich',
  full: '{container} ist voll.',
  refused: '{container} nimmt {label} nicht an.',
  placeBefore: 'Vor {label} ablegen',
  swapWith: 'Mit {label} tauschen',
  placeIn: 'In {label} ablegen',
  required: 'Mindestens ein Element hinzufügen.',
  tooFew: 'Mindestens {min} Elemente sind nötig.',

  // The select plug-in
  selected: 'Ausgewählt.',
  selectInstructions: 'Mit Steuerung und Leertaste mehrere auswählen.',
  selectionAdded: '{label} ausgewählt, insgesamt {count}.',
  selectionRemoved: '{label} abgewählt, insgesamt {count}.',
  selectionCleared: 'Nichts ausgewählt.',
  selectionCount: '{count} ausgewählt.',
  together: '{place}, dazu noch {count}',

  // The history plug-in
  undone: 'Verschieben von {label} rückgängig gemacht.',
  redone: 'Verschieben von {label} wiederholt.',
  nothingToUndo: 'Nichts rückgängig zu machen.',
  nothingToRedo: 'Nichts zu wiederholen.',

  // The tree plug-in
  level: '{place}, Ebene {level}',
  inside: 'innerhalb von {target}, {place}',

  // The native plug-in
  chooseFiles: 'Dateien auswählen',
  filesAdded: {
    one: 'Eine Datei hinzugefügt.',
    other: '{count} Dateien hinzugefügt.',
  },
  filesRejected: 'Nicht angenommen: {names}.',
  tooManyFiles: 'Nichts hinzugefügt: Es sind höchstens {limit} Dateien auf einmal möglich.',
  textAdded: 'Text hinzugefügt.',
  copied: '{label} kopiert.',

  // The snap plug-in
  dockedTop: '{place}, oben angedockt',
  dockedRight: '{place}, rechts angedockt',
  dockedBottom: '{place}, unten angedockt',
  dockedLeft: '{place}, links angedockt',
  snapped: '{place}, an {target} eingerastet',
  snapTarget: 'einem Ziel',
  alignedLeft: '{place}, linke Kante bündig mit {target}',
  alignedRight: '{place}, rechte Kante bündig mit {target}',
  alignedTop: '{place}, Oberkante bündig mit {target}',
  alignedBottom: '{place}, Unterkante bündig mit {target}',
  centeredHorizontally: '{place}, horizontal mittig zu {target}',
  centeredVertically: '{place}, vertikal mittig zu {target}',

  // The physics plug-in
  blocked: '{place}, an einem Hindernis',

  // The menu plug-in
  menuInstructions: 'Die Leertaste öffnet das Menü zum Verschieben.',
  moveUp: 'Nach oben',
  moveDown: 'Nach unten',
  moveLeft: 'Nach links',
  moveRight: 'Nach rechts',
  moveToTop: 'Ganz nach oben',
  moveToBottom: 'Ganz nach unten',
  moveFarLeft: 'Ganz nach links',
  moveFarRight: 'Ganz nach rechts',
  moveTo: 'In {container} verschieben',
  pickUp: 'Aufnehmen',
  noMoves: 'Kein Verschieben möglich',

  // The resize plug-in
  resizeInstructions: 'Danach mit Umschalt und Pfeiltaste die Größe ändern.',
  resized: '{width} mal {height} Pixel, {place}',
  wider: 'Breiter machen',
  narrower: 'Schmaler machen',
  taller: 'Höher machen',
  shorter: 'Niedriger machen',

  // The rotate plug-in
  rotateInstructions: 'Danach mit Bild auf und Bild ab drehen.',
  rotated: 'um {angle}° gedreht, {place}',
  rotateClockwise: 'Im Uhrzeigersinn drehen',
  rotateCounterclockwise: 'Gegen den Uhrzeigersinn drehen',

  // The spring plug-in
  atSpring: 'auf {target}, öffnet sich nach kurzem Warten',
  springOpened: '{target} geöffnet. Weiter mit der Tabulatortaste.',
  openSpring: '{target} öffnen',

  // The combine plug-in
  onto: 'auf {target}',
  dropOnto: 'Auf {label} ablegen',

  // The table-columns plug-in
  withColumns: '{place}, zusammen mit {others}',

  // The tiles plug-in
  tileCell: 'Spalte {column}, Zeile {row} in {container}',
  tileSize: '{columns} mal {rows} Zellen, {place}',
  tileOnto: 'An die Stelle von {label} setzen',
  tileUp: 'Eine Zelle nach oben',
  tileDown: 'Eine Zelle nach unten',
  tileLeft: 'Eine Zelle nach links',
  tileRight: 'Eine Zelle nach rechts',
} satisfies Partial<Messages>);
