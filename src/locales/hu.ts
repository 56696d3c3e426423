// Hungarian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('hu', {
  move: '{label} áthelyezése',
  instructions: 'A felvételhez nyomja meg a szóközt.',
  howToMove: 'Mozgassa a nyílbillentyűkkel vagy az Elhelyezés gombokkal. A szóköz leteszi, az Escape megszakítja.',
  picked: '{label} felvéve, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} letéve, {place}.',
  canceled: 'Nincs áthelyezve: {label}, {place}.',
  removed: '{label} eltávolítva.',
  remove: '{label} eltávolítása',
  offset: 'x {x}, y {y}',
  position: '{position}. hely, összesen {total}, {container}',
  swap: '{place}, csere ezzel: {target}',
  list: 'a lista',
  zone: 'a célterület',
  full: '{container} megtelt.',
  refused: '{container} nem fogadja ezt: {label}.',
  placeBefore: 'Elhelyezés {label} elé',
  swapWith: 'Csere ezzel: {label}',
  placeIn: 'Elhelyezés itt: {label}',
  required: 'Adjon hozzá legalább egy elemet.',
  tooFew: 'Legalább {min} elem szükséges.',

  // The select plug-in
  selected: 'Kijelölve.',
  selectInstructions: 'Több elem kijelöléséhez nyomja meg a Control és a szóköz billentyűt.',
  selectionAdded: '{label} kijelölve, összesen {count}.',
  selectionRemoved: '{label} kijelölése megszüntetve, összesen {count} van kijelölve.',
  selectionCleared: 'Nincs kijelölve semmi.',
  selectionCount: '{count} elem kijelölve.',
  together: '{place}, további {count} elemmel együtt',

  // The history plug-in
  undone: '{label} áthelyezése visszavonva.',
  redone: '{label} áthelyezése újra végrehajtva.',
  nothingToUndo: 'Nincs mit visszavonni.',
  nothingToRedo: 'Nincs mit újra végrehajtani.',

  // The tree plug-in
  level: '{place}, {level}. szint',
  inside: 'ezen belül: {target}, {place}',

  // The native plug-in
  chooseFiles: 'Fájlok kiválasztása',
  filesAdded: '{count} fájl hozzáadva.',
  filesRejected: 'Nincs elfogadva: {names}.',
  tooManyFiles: 'Semmi sem lett hozzáadva: egyszerre legfeljebb {limit} fájl húzható ide.',
  textAdded: 'Szöveg hozzáadva.',
  copied: '{label} másolva.',

  // The snap plug-in
  dockedTop: '{place}, felül rögzítve',
  dockedRight: '{place}, jobb oldalon rögzítve',
  dockedBottom: '{place}, alul rögzítve',
  dockedLeft: '{place}, bal oldalon rögzítve',
  snapped: '{place}, ehhez illesztve: {target}',
  snapTarget: 'egy célpont',
  alignedLeft: '{place}, bal széle egy vonalban ezzel: {target}',
  alignedRight: '{place}, jobb széle egy vonalban ezzel: {target}',
  alignedTop: '{place}, felső széle egy vonalban ezzel: {target}',
  alignedBottom: '{place}, alsó széle egy vonalban ezzel: {target}',
  centeredHorizontally: '{place}, vízszintesen középre igazítva ehhez: {target}',
  centeredVertically: '{place}, függőlegesen középre igazítva ehhez: {target}',

  // The physics plug-in
  blocked: '{place}, akadályba ütközött',

  // The menu plug-in
  menuInstructions: 'Az áthelyezési menühöz nyomja meg a szóközt.',
  moveUp: 'Áthelyezés feljebb',
  moveDown: 'Áthelyezés lejjebb',
  moveLeft: 'Áthelyezés balra',
  moveRight: 'Áthelyezés jobbra',
  moveToTop: 'Áthelyezés legfelülre',
  moveToBottom: 'Áthelyezés legalulra',
  moveFarLeft: 'Áthelyezés a bal szélre',
  moveFarRight: 'Áthelyezés a jobb szélre',
  moveTo: 'Áthelyezés ide: {container}',
  pickUp: 'Felvétel',
  noMoves: 'Nincs hová áthelyezni',

  // The resize plug-in
  resizeInstructions: 'Ezután a Shift és a nyílbillentyűk segítségével méretezheti át.',
  resized: 'szélesség {width}, magasság {height} képpont, {place}',
  wider: 'Szélesség növelése',
  narrower: 'Szélesség csökkentése',
  taller: 'Magasság növelése',
  shorter: 'Magasság csökkentése',

  // The rotate plug-in
  rotateInstructions: 'Ezután a Page Up és a Page Down billentyűvel forgathatja.',
  rotated: 'elforgatás: {angle}°, {place}',
  rotateClockwise: 'Forgatás jobbra',
  rotateCounterclockwise: 'Forgatás balra',

  // The spring plug-in
  atSpring: '{target} fölött, amely kis várakozás után megnyílik',
  springOpened: '{target} megnyitva. A folytatáshoz nyomja meg a Tab billentyűt.',
  openSpring: '{target} megnyitása',

  // The combine plug-in
  onto: 'erre: {target}',
  dropOnto: 'Elhelyezés ezen: {label}',

  // The table-columns plug-in
  withColumns: '{place}, vele együtt: {others}',

  // The tiles plug-in
  tileCell: '{column}. oszlop, {row}. sor, {container}',
  tileSize: 'szélesség {columns}, magasság {rows} cella, {place}',
  tileOnto: 'Elhelyezés {label} helyére',
  tileUp: 'Egy cellával feljebb',
  tileDown: 'Egy cellával lejjebb',
  tileLeft: 'Egy cellával balra',
  tileRight: 'Egy cellával jobbra',
} satisfies Partial<Messages>);
