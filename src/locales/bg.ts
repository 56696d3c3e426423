// Bulgarian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('bg', {
  move: 'Преместване на {label}',
  instructions: 'Натиснете интервал, за да вземете елемента.',
  howToMove: 'Местете със стрелките или с бутоните „Поставяне“. Интервал пуска, Escape отказва.',
  picked: 'Взехте {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Пуснахте {label}, {place}.',
  canceled: 'Без преместване: {label}, {place}.',
  removed: 'Премахнахте {label}.',
  remove: 'Премахване на {label}',
  offset: 'x {x}, y {y}',
  position: 'позиция {position} от {total} в {container}',
  swap: '{place}, размяна с {target}',
  list: 'списъка',
  zone: 'зоната за пускане',
  full: 'В {container} няма повече място.',
  refused: 'Не можете да поставите {label} в {container}.',
  placeBefore: 'Поставяне пред {label}',
  swapWith: 'Размяна с {label}',
  placeIn: 'Поставяне в {label}',
  required: 'Добавете поне един елемент.',
  tooFew: {
    one: 'Нужен е поне {min} елемент.',
    other: 'Нужни са поне {min} елемента.',
  },

  // The select plug-in
  selected: 'Избрано.',
  selectInstructions: 'Натиснете Control и интервал, за да изберете няколко.',
  selectionAdded: 'Избрахте {label}, общо {count}.',
  selectionRemoved: 'Отменихте избора на {label}, общо избрани: {count}.',
  selectionCleared: 'Нищо не е избрано.',
  selectionCount: {
    one: 'Избран е {count} елемент.',
    other: 'Избрани са {count} елемента.',
  },
  together: {
    one: '{place}, с още {count} елемент',
    other: '{place}, с още {count} елемента',
  },

  // The history plug-in
  undone: 'Преместването на {label} е отменено.',
  redone: 'Преместването на {label} е повторено.',
  nothingToUndo: 'Няма нищо за отмяна.',
  nothingToRedo: 'Няма нищо за повтаряне.',

  // The tree plug-in
  level: '{place}, ниво {level}',
  inside: 'вътре в {target}, {place}',

  // The native plug-in
  chooseFiles: 'Избор на файлове',
  filesAdded: {
    one: 'Добавен е {count} файл.',
    other: 'Добавени са {count} файла.',
  },
  filesRejected: 'Не се приема: {names}.',
  tooManyFiles: {
    one: 'Нищо не е добавено: наведнъж можете да пуснете най-много {limit} файл.',
    other: 'Нищо не е добавено: наведнъж можете да пуснете най-много {limit} файла.',
  },
  textAdded: 'Текстът е добавен.',
  copied: 'Копирахте {label}.',

  // The snap plug-in
  dockedTop: '{place}, закрепено горе',
  dockedRight: '{place}, закрепено вдясно',
  dockedBottom: '{place}, закрепено долу',
  dockedLeft: '{place}, закрепено вляво',
  snapped: '{place}, прилепено към {target}',
  snapTarget: 'обект',
  alignedLeft: '{place}, левият ръб е подравнен с {target}',
  alignedRight: '{place}, десният ръб е подравнен с {target}',
  alignedTop: '{place}, горният ръб е подравнен с {target}',
  alignedBottom: '{place}, долният ръб е подравнен с {target}',
  centeredHorizontally: '{place}, центрирано хоризонтално спрямо {target}',
  centeredVertically: '{place}, центрирано вертикално спрямо {target}',

  // The physics plug-in
  blocked: '{place}, опира в препятствие',

  // The menu plug-in
  menuInstructions: 'Натиснете интервал за менюто за преместване.',
  moveUp: 'Преместване нагоре',
  moveDown: 'Преместване надолу',
  moveLeft: 'Преместване наляво',
  moveRight: 'Преместване надясно',
  moveToTop: 'Преместване най-горе',
  moveToBottom: 'Преместване най-долу',
  moveFarLeft: 'Преместване най-вляво',
  moveFarRight: 'Преместване най-вдясно',
  moveTo: 'Преместване в {container}',
  pickUp: 'Вземане',
  noMoves: 'Няма къде да се премести',

  // The resize plug-in
  resizeInstructions: 'След това Shift със стрелка променя размера.',
  resized: '{width} на {height} пиксела, {place}',
  wider: 'Увеличаване на ширината',
  narrower: 'Намаляване на ширината',
  taller: 'Увеличаване на височината',
  shorter: 'Намаляване на височината',

  // The rotate plug-in
  rotateInstructions: 'След това Page Up и Page Down завъртат.',
  rotated: 'завъртане на {angle}°, {place}',
  rotateClockwise: 'Завъртане по часовниковата стрелка',
  rotateCounterclockwise: 'Завъртане обратно на часовниковата стрелка',

  // The spring plug-in
  atSpring: 'върху {target}, ще се отвори, ако изчакате',
  springOpened: 'Отворихте {target}. Натиснете Tab, за да продължите.',
  openSpring: 'Отваряне на {target}',

  // The combine plug-in
  onto: 'върху {target}',
  dropOnto: 'Пускане върху {label}',

  // The table-columns plug-in
  withColumns: '{place}, заедно с {others}',

  // The tiles plug-in
  tileCell: 'колона {column}, ред {row} в {container}',
  tileSize: '{columns} на {rows} клетки, {place}',
  tileOnto: 'Поставяне на мястото на {label}',
  tileUp: 'Една клетка нагоре',
  tileDown: 'Една клетка надолу',
  tileLeft: 'Една клетка наляво',
  tileRight: 'Една клетка надясно',
} satisfies Partial<Messages>);
