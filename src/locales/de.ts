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
  filesAdded: 'Hinzugefügte Dateien: {count}.',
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

  // The physics plug-in
  blocked: '{place}, an einem Hindernis',
} satisfies Partial<Messages>);
