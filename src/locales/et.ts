// Estonian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('et', {
  move: 'Teisalda üksus {label}',
  instructions: 'Haaramiseks vajutage tühikuklahvi.',
  howToMove: 'Liigutage nooleklahvide või nuppudega „Paiguta“. Tühikuklahv laseb lahti, Escape tühistab.',
  picked: '{label} on haaratud, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} on paigutatud, {place}.',
  canceled: 'Ei teisaldatud: {label}, {place}.',
  removed: '{label} on eemaldatud.',
  remove: 'Eemalda üksus {label}',
  offset: 'x {x}, y {y}',
  position: 'koht {position}, kokku {total}, {container}',
  swap: '{place}, vahetus üksusega {target}',
  list: 'loend',
  zone: 'kukutusala',
  full: '{container} on täis.',
  refused: '{container} ei võta üksust {label} vastu.',
  placeBefore: 'Paiguta üksuse {label} ette',
  swapWith: 'Vaheta üksusega {label}',
  placeIn: 'Paiguta siia: {label}',
  required: 'Lisage vähemalt üks üksus.',
  tooFew: {
    one: 'Nõutav on vähemalt {min} üksus.',
    other: 'Nõutav on vähemalt {min} üksust.',
  },

  // The select plug-in
  selected: 'Valitud.',
  selectInstructions: 'Mitme valimiseks vajutage klahvi Control ja tühikuklahvi.',
  selectionAdded: '{label} on valitud, kokku {count}.',
  selectionRemoved: '{label} pole enam valitud, kokku valitud {count}.',
  selectionCleared: 'Midagi pole valitud.',
  selectionCount: {
    one: 'Valitud on {count} üksus.',
    other: 'Valitud on {count} üksust.',
  },
  together: {
    one: '{place}, ja veel {count} üksus',
    other: '{place}, ja veel {count} üksust',
  },

  // The history plug-in
  undone: 'Üksuse {label} teisaldamine võeti tagasi.',
  redone: 'Üksuse {label} teisaldamine tehti uuesti.',
  nothingToUndo: 'Pole midagi tagasi võtta.',
  nothingToRedo: 'Pole midagi uuesti teha.',

  // The tree plug-in
  level: '{place}, tase {level}',
  inside: 'üksuse {target} sees, {place}',

  // The native plug-in
  chooseFiles: 'Vali failid',
  filesAdded: {
    one: 'Lisati {count} fail.',
    other: 'Lisati {count} faili.',
  },
  filesRejected: 'Ei võetud vastu: {names}.',
  tooManyFiles: 'Midagi ei lisatud: korraga saab lisada kuni {limit} faili.',
  textAdded: 'Tekst on lisatud.',
  copied: '{label} on kopeeritud.',

  // The snap plug-in
  dockedTop: '{place}, dokitud üles',
  dockedRight: '{place}, dokitud paremale',
  dockedBottom: '{place}, dokitud alla',
  dockedLeft: '{place}, dokitud vasakule',
  snapped: '{place}, haagitud: {target}',
  snapTarget: 'nimetu objekt',
  alignedLeft: '{place}, vasaku servaga on kohakuti {target}',
  alignedRight: '{place}, parema servaga on kohakuti {target}',
  alignedTop: '{place}, ülaservaga on kohakuti {target}',
  alignedBottom: '{place}, alaservaga on kohakuti {target}',
  centeredHorizontally: '{place}, horisontaalselt keskele joondatud: {target}',
  centeredVertically: '{place}, vertikaalselt keskele joondatud: {target}',

  // The physics plug-in
  blocked: '{place}, vastu takistust',

  // The menu plug-in
  menuInstructions: 'Teisaldusmenüü avamiseks vajutage tühikuklahvi.',
  moveUp: 'Teisalda üles',
  moveDown: 'Teisalda alla',
  moveLeft: 'Teisalda vasakule',
  moveRight: 'Teisalda paremale',
  moveToTop: 'Teisalda kõige üles',
  moveToBottom: 'Teisalda kõige alla',
  moveFarLeft: 'Teisalda vasakusse serva',
  moveFarRight: 'Teisalda paremasse serva',
  moveTo: 'Teisalda siia: {container}',
  pickUp: 'Haara',
  noMoves: 'Pole kuhugi teisaldada',

  // The resize plug-in
  resizeInstructions: 'Seejärel saab suurust muuta tõstuklahvi ja nooleklahvidega.',
  resized: '{width} korda {height} pikslit, {place}',
  wider: 'Tee laiemaks',
  narrower: 'Tee kitsamaks',
  taller: 'Tee kõrgemaks',
  shorter: 'Tee madalamaks',

  // The rotate plug-in
  rotateInstructions: 'Seejärel saab pöörata klahvidega Page Up ja Page Down.',
  rotated: 'pööratud {angle}°, {place}',
  rotateClockwise: 'Pööra päripäeva',
  rotateCounterclockwise: 'Pööra vastupäeva',

  // The spring plug-in
  atSpring: 'üksusel {target}, mis avaneb, kui ootate',
  springOpened: '{target} on avatud. Jätkamiseks vajutage tabeldusklahvi.',
  openSpring: 'Ava {target}',

  // The combine plug-in
  onto: 'üksuse {target} peale',
  dropOnto: 'Kukuta üksuse {label} peale',

  // The table-columns plug-in
  withColumns: '{place}, koos sellega ka {others}',

  // The tiles plug-in
  tileCell: 'veerg {column}, rida {row}, {container}',
  tileSize: '{columns} korda {rows} lahtrit, {place}',
  tileOnto: 'Paiguta üksuse {label} asemele',
  tileUp: 'Ühe lahtri võrra üles',
  tileDown: 'Ühe lahtri võrra alla',
  tileLeft: 'Ühe lahtri võrra vasakule',
  tileRight: 'Ühe lahtri võrra paremale',
} satisfies Partial<Messages>);
