// Lithuanian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('lt', {
  move: 'Perkelti elementą „{label}“',
  instructions: 'Norėdami paimti, paspauskite tarpo klavišą.',
  howToMove: 'Perkelkite rodyklių klavišais arba mygtukais „Padėti“. Tarpo klavišas padeda, Escape atšaukia.',
  picked: 'Paimta: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Padėta: {label}, {place}.',
  canceled: 'Neperkelta: {label}, {place}.',
  removed: 'Pašalinta: {label}.',
  remove: 'Pašalinti elementą „{label}“',
  offset: 'x {x}, y {y}',
  position: 'vieta {position} iš {total}, {container}',
  swap: '{place}, sukeitimas su elementu „{target}“',
  list: 'sąrašas',
  zone: 'nuvilkimo sritis',
  full: '{container}: vietos nebėra.',
  refused: '{container} nepriima elemento „{label}“.',
  placeBefore: 'Padėti prieš elementą „{label}“',
  swapWith: 'Sukeisti su elementu „{label}“',
  placeIn: 'Padėti čia: {label}',
  required: 'Pridėkite bent vieną elementą.',
  tooFew: {
    one: 'Reikia bent {min} elemento.',
    few: 'Reikia bent {min} elementų.',
    other: 'Reikia bent {min} elementų.',
  },

  // The select plug-in
  selected: 'Pažymėta.',
  selectInstructions: 'Norėdami pažymėti kelis, spauskite Control ir tarpo klavišą.',
  selectionAdded: 'Pažymėta: {label}, iš viso {count}.',
  selectionRemoved: 'Žymėjimas panaikintas: {label}, iš viso pažymėta {count}.',
  selectionCleared: 'Nieko nepažymėta.',
  selectionCount: {
    one: 'Pažymėtas {count} elementas.',
    few: 'Pažymėti {count} elementai.',
    other: 'Pažymėta {count} elementų.',
  },
  together: {
    one: '{place}, ir dar {count} elementas',
    few: '{place}, ir dar {count} elementai',
    other: '{place}, ir dar {count} elementų',
  },

  // The history plug-in
  undone: 'Elemento „{label}“ perkėlimas anuliuotas.',
  redone: 'Elemento „{label}“ perkėlimas pakartotas.',
  nothingToUndo: 'Nėra ko anuliuoti.',
  nothingToRedo: 'Nėra ko pakartoti.',

  // The tree plug-in
  level: '{place}, {level} lygis',
  inside: 'elemento „{target}“ viduje, {place}',

  // The native plug-in
  chooseFiles: 'Pasirinkti failus',
  filesAdded: {
    one: 'Pridėtas {count} failas.',
    few: 'Pridėti {count} failai.',
    other: 'Pridėta {count} failų.',
  },
  filesRejected: 'Nepriimta: {names}.',
  tooManyFiles: {
    one: 'Nieko nepridėta: vienu kartu galima nuvilkti daugiausia {limit} failą.',
    few: 'Nieko nepridėta: vienu kartu galima nuvilkti daugiausia {limit} failus.',
    other: 'Nieko nepridėta: vienu kartu galima nuvilkti daugiausia {limit} failų.',
  },
  textAdded: 'Tekstas pridėtas.',
  copied: 'Nukopijuota: {label}.',

  // The snap plug-in
  dockedTop: '{place}, pritvirtinta viršuje',
  dockedRight: '{place}, pritvirtinta dešinėje',
  dockedBottom: '{place}, pritvirtinta apačioje',
  dockedLeft: '{place}, pritvirtinta kairėje',
  snapped: '{place}, pritraukta prie objekto {target}',
  snapTarget: 'be pavadinimo',
  alignedLeft: '{place}, kairysis kraštas sulygiuotas su objektu {target}',
  alignedRight: '{place}, dešinysis kraštas sulygiuotas su objektu {target}',
  alignedTop: '{place}, viršutinis kraštas sulygiuotas su objektu {target}',
  alignedBottom: '{place}, apatinis kraštas sulygiuotas su objektu {target}',
  centeredHorizontally: '{place}, centruota horizontaliai pagal objektą {target}',
  centeredVertically: '{place}, centruota vertikaliai pagal objektą {target}',

  // The physics plug-in
  blocked: '{place}, prie kliūties',

  // The menu plug-in
  menuInstructions: 'Norėdami atidaryti perkėlimo meniu, paspauskite tarpo klavišą.',
  moveUp: 'Perkelti aukštyn',
  moveDown: 'Perkelti žemyn',
  moveLeft: 'Perkelti kairėn',
  moveRight: 'Perkelti dešinėn',
  moveToTop: 'Perkelti į viršų',
  moveToBottom: 'Perkelti į apačią',
  moveFarLeft: 'Perkelti į kairįjį kraštą',
  moveFarRight: 'Perkelti į dešinįjį kraštą',
  moveTo: 'Perkelti čia: {container}',
  pickUp: 'Paimti',
  noMoves: 'Nėra kur perkelti',

  // The resize plug-in
  resizeInstructions: 'Tada dydį keiskite Shift ir rodyklių klavišais.',
  resized: 'dydis pikseliais: plotis {width}, aukštis {height}, {place}',
  wider: 'Padidinti plotį',
  narrower: 'Sumažinti plotį',
  taller: 'Padidinti aukštį',
  shorter: 'Sumažinti aukštį',

  // The rotate plug-in
  rotateInstructions: 'Tada sukite klavišais Page Up ir Page Down.',
  rotated: 'pasukta {angle}°, {place}',
  rotateClockwise: 'Pasukti pagal laikrodžio rodyklę',
  rotateCounterclockwise: 'Pasukti prieš laikrodžio rodyklę',

  // The spring plug-in
  atSpring: 'ant elemento „{target}“, kuris atsidarys, jei palauksite',
  springOpened: 'Atidaryta: {target}. Norėdami tęsti, paspauskite Tab.',
  openSpring: 'Atidaryti: {target}',

  // The combine plug-in
  onto: 'ant elemento „{target}“',
  dropOnto: 'Padėti ant elemento „{label}“',

  // The table-columns plug-in
  withColumns: '{place}, kartu su juo: {others}',

  // The tiles plug-in
  tileCell: 'stulpelis {column}, eilutė {row}, {container}',
  tileSize: 'dydis langeliais: plotis {columns}, aukštis {rows}, {place}',
  tileOnto: 'Padėti į elemento „{label}“ vietą',
  tileUp: 'Vienu langeliu aukštyn',
  tileDown: 'Vienu langeliu žemyn',
  tileLeft: 'Vienu langeliu kairėn',
  tileRight: 'Vienu langeliu dešinėn',
} satisfies Partial<Messages>);
