// Latvian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('lv', {
  move: 'Pārvietot vienumu “{label}”',
  instructions: 'Lai paņemtu, nospiediet atstarpes taustiņu.',
  howToMove: 'Pārvietojiet ar bulttaustiņiem vai pogām “Novietot”. Atstarpes taustiņš nomet, Escape atceļ.',
  picked: 'Paņemts vienums “{label}”, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Nomests vienums “{label}”, {place}.',
  canceled: 'Nav pārvietots vienums “{label}”, {place}.',
  removed: 'Vienums “{label}” ir noņemts.',
  remove: 'Noņemt vienumu “{label}”',
  offset: 'x {x}, y {y}',
  position: 'pozīcija {position} no {total}, {container}',
  swap: '{place}, maiņa ar vienumu “{target}”',
  list: 'saraksts',
  zone: 'nomešanas zona',
  full: '{container}: vairs nav vietas.',
  refused: '{container} nepieņem vienumu “{label}”.',
  placeBefore: 'Novietot pirms vienuma “{label}”',
  swapWith: 'Samainīt ar vienumu “{label}”',
  placeIn: 'Novietot šeit: {label}',
  required: 'Pievienojiet vismaz vienu vienumu.',
  tooFew: {
    zero: 'Nepieciešami vismaz {min} vienumi.',
    one: 'Nepieciešams vismaz {min} vienums.',
    other: 'Nepieciešami vismaz {min} vienumi.',
  },

  // The select plug-in
  selected: 'Atlasīts.',
  selectInstructions: 'Lai atlasītu vairākus, nospiediet Control un atstarpes taustiņu.',
  selectionAdded: 'Vienums “{label}” ir atlasīts, kopā {count}.',
  selectionRemoved: 'Vienums “{label}” vairs nav atlasīts, kopā atlasē {count}.',
  selectionCleared: 'Nekas nav atlasīts.',
  selectionCount: {
    zero: 'Atlasīti {count} vienumi.',
    one: 'Atlasīts {count} vienums.',
    other: 'Atlasīti {count} vienumi.',
  },
  together: {
    zero: '{place}, un vēl {count} vienumi',
    one: '{place}, un vēl {count} vienums',
    other: '{place}, un vēl {count} vienumi',
  },

  // The history plug-in
  undone: 'Vienuma “{label}” pārvietošana ir atsaukta.',
  redone: 'Vienuma “{label}” pārvietošana ir atkārtota.',
  nothingToUndo: 'Nav ko atsaukt.',
  nothingToRedo: 'Nav ko atkārtot.',

  // The tree plug-in
  level: '{place}, {level}. līmenis',
  inside: 'vienumā “{target}”, {place}',

  // The native plug-in
  chooseFiles: 'Izvēlēties failus',
  filesAdded: {
    zero: 'Pievienoti {count} faili.',
    one: 'Pievienots {count} fails.',
    other: 'Pievienoti {count} faili.',
  },
  filesRejected: 'Nav pieņemts: {names}.',
  tooManyFiles: {
    zero: 'Nekas netika pievienots: vienā reizē var nomest ne vairāk kā {limit} failus.',
    one: 'Nekas netika pievienots: vienā reizē var nomest ne vairāk kā {limit} failu.',
    other: 'Nekas netika pievienots: vienā reizē var nomest ne vairāk kā {limit} failus.',
  },
  textAdded: 'Teksts ir pievienots.',
  copied: 'Vienums “{label}” ir nokopēts.',

  // The snap plug-in
  dockedTop: '{place}, nostiprināts augšā',
  dockedRight: '{place}, nostiprināts labajā pusē',
  dockedBottom: '{place}, nostiprināts apakšā',
  dockedLeft: '{place}, nostiprināts kreisajā pusē',
  snapped: '{place}, piesaistīts objektam {target}',
  snapTarget: 'bez nosaukuma',
  alignedLeft: '{place}, kreisā mala līdzināta ar objektu {target}',
  alignedRight: '{place}, labā mala līdzināta ar objektu {target}',
  alignedTop: '{place}, augšējā mala līdzināta ar objektu {target}',
  alignedBottom: '{place}, apakšējā mala līdzināta ar objektu {target}',
  centeredHorizontally: '{place}, centrēts horizontāli pret objektu {target}',
  centeredVertically: '{place}, centrēts vertikāli pret objektu {target}',

  // The physics plug-in
  blocked: '{place}, pie šķēršļa',

  // The menu plug-in
  menuInstructions: 'Lai atvērtu pārvietošanas izvēlni, nospiediet atstarpes taustiņu.',
  moveUp: 'Pārvietot augšup',
  moveDown: 'Pārvietot lejup',
  moveLeft: 'Pārvietot pa kreisi',
  moveRight: 'Pārvietot pa labi',
  moveToTop: 'Pārvietot uz pašu augšu',
  moveToBottom: 'Pārvietot uz pašu apakšu',
  moveFarLeft: 'Pārvietot uz kreiso malu',
  moveFarRight: 'Pārvietot uz labo malu',
  moveTo: 'Pārvietot uz šejieni: {container}',
  pickUp: 'Paņemt',
  noMoves: 'Nav, kur pārvietot',

  // The resize plug-in
  resizeInstructions: 'Pēc tam izmēru var mainīt ar Shift un bulttaustiņiem.',
  resized: 'izmērs pikseļos {width} reiz {height}, {place}',
  wider: 'Palielināt platumu',
  narrower: 'Samazināt platumu',
  taller: 'Palielināt augstumu',
  shorter: 'Samazināt augstumu',

  // The rotate plug-in
  rotateInstructions: 'Pēc tam var pagriezt ar taustiņiem Page Up un Page Down.',
  rotated: 'pagriezts par {angle}°, {place}',
  rotateClockwise: 'Pagriezt pulksteņrādītāju kustības virzienā',
  rotateCounterclockwise: 'Pagriezt pretēji pulksteņrādītāju kustības virzienam',

  // The spring plug-in
  atSpring: 'uz elementa “{target}”, kas atvērsies, ja uzgaidīsiet',
  springOpened: 'Atvērts elements “{target}”. Lai turpinātu, nospiediet tabulēšanas taustiņu.',
  openSpring: 'Atvērt elementu “{target}”',

  // The combine plug-in
  onto: 'uz vienuma “{target}”',
  dropOnto: 'Nomest uz vienuma “{label}”',

  // The table-columns plug-in
  withColumns: '{place}, kopā ar to: {others}',

  // The tiles plug-in
  tileCell: 'kolonna {column}, rinda {row}, {container}',
  tileSize: 'izmērs šūnās {columns} reiz {rows}, {place}',
  tileOnto: 'Novietot vienuma “{label}” vietā',
  tileUp: 'Vienu šūnu uz augšu',
  tileDown: 'Vienu šūnu uz leju',
  tileLeft: 'Vienu šūnu pa kreisi',
  tileRight: 'Vienu šūnu pa labi',
} satisfies Partial<Messages>);
