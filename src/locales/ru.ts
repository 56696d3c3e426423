// Russian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('ru', {
  move: 'Переместить: {label}',
  instructions: 'Чтобы взять, нажмите пробел.',
  howToMove: 'Перемещайте стрелками или кнопками «Поместить». Пробел — отпустить, Escape — отменить.',
  picked: 'Взято: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Помещено: {label}, {place}.',
  canceled: 'Не перемещено: {label}, {place}.',
  removed: 'Удалено: {label}.',
  remove: 'Удалить: {label}',
  offset: 'x {x}, y {y}',
  position: 'позиция {position} из {total}, {container}',
  swap: '{place}, обмен с элементом «{target}»',
  list: 'список',
  zone: 'область размещения',
  full: '{container}: места больше нет.',
  refused: '{container}: элемент «{label}» сюда поместить нельзя.',
  placeBefore: 'Поместить перед элементом «{label}»',
  swapWith: 'Поменять местами с элементом «{label}»',
  placeIn: 'Поместить сюда: {label}',
  required: 'Добавьте хотя бы один элемент.',
  tooFew: {
    one: 'Нужно не менее {min} элемента.',
    few: 'Нужно не менее {min} элементов.',
    many: 'Нужно не менее {min} элементов.',
    other: 'Нужно не менее {min} элемента.',
  },

  // The select plug-in
  selected: 'Выбрано.',
  selectInstructions: 'Чтобы выбрать несколько, нажимайте Control и пробел.',
  selectionAdded: 'Выбрано: {label}, всего {count}.',
  selectionRemoved: 'Выбор снят: {label}, всего выбрано {count}.',
  selectionCleared: 'Ничего не выбрано.',
  selectionCount: {
    one: 'Выбран {count} элемент.',
    few: 'Выбрано {count} элемента.',
    many: 'Выбрано {count} элементов.',
    other: 'Выбрано {count} элемента.',
  },
  together: {
    one: '{place}, и ещё {count} элемент',
    few: '{place}, и ещё {count} элемента',
    many: '{place}, и ещё {count} элементов',
    other: '{place}, и ещё {count} элемента',
  },

  // The history plug-in
  undone: 'Перемещение отменено: {label}.',
  redone: 'Перемещение повторено: {label}.',
  nothingToUndo: 'Нечего отменять.',
  nothingToRedo: 'Нечего повторять.',

  // The tree plug-in
  level: '{place}, уровень {level}',
  inside: 'внутри элемента «{target}», {place}',

  // The native plug-in
  chooseFiles: 'Выбрать файлы',
  filesAdded: {
    one: 'Добавлен {count} файл.',
    few: 'Добавлено {count} файла.',
    many: 'Добавлено {count} файлов.',
    other: 'Добавлено {count} файла.',
  },
  filesRejected: 'Не принято: {names}.',
  tooManyFiles: {
    one: 'Ничего не добавлено: за один раз можно добавить не более {limit} файла.',
    few: 'Ничего не добавлено: за один раз можно добавить не более {limit} файлов.',
    many: 'Ничего не добавлено: за один раз можно добавить не более {limit} файлов.',
    other: 'Ничего не добавлено: за один раз можно добавить не более {limit} файла.',
  },
  textAdded: 'Текст добавлен.',
  copied: 'Скопировано: {label}.',

  // The snap plug-in
  dockedTop: '{place}, закреплено сверху',
  dockedRight: '{place}, закреплено справа',
  dockedBottom: '{place}, закреплено снизу',
  dockedLeft: '{place}, закреплено слева',
  snapped: '{place}, привязано к объекту «{target}»',
  snapTarget: 'цель',
  alignedLeft: '{place}, левый край на одной линии с объектом «{target}»',
  alignedRight: '{place}, правый край на одной линии с объектом «{target}»',
  alignedTop: '{place}, верхний край на одной линии с объектом «{target}»',
  alignedBottom: '{place}, нижний край на одной линии с объектом «{target}»',
  centeredHorizontally: '{place}, по центру объекта «{target}» по горизонтали',
  centeredVertically: '{place}, по центру объекта «{target}» по вертикали',

  // The physics plug-in
  blocked: '{place}, вплотную к препятствию',

  // The menu plug-in
  menuInstructions: 'Чтобы открыть меню перемещения, нажмите пробел.',
  moveUp: 'Переместить вверх',
  moveDown: 'Переместить вниз',
  moveLeft: 'Переместить влево',
  moveRight: 'Переместить вправо',
  moveToTop: 'Переместить в самый верх',
  moveToBottom: 'Переместить в самый низ',
  moveFarLeft: 'Переместить к левому краю',
  moveFarRight: 'Переместить к правому краю',
  moveTo: 'Переместить сюда: {container}',
  pickUp: 'Взять',
  noMoves: 'Переместить некуда',

  // The resize plug-in
  resizeInstructions: 'Затем размер можно менять стрелками с клавишей Shift.',
  resized: 'размер в пикселях {width} на {height}, {place}',
  wider: 'Увеличить ширину',
  narrower: 'Уменьшить ширину',
  taller: 'Увеличить высоту',
  shorter: 'Уменьшить высоту',

  // The rotate plug-in
  rotateInstructions: 'Затем можно поворачивать клавишами Page Up и Page Down.',
  rotated: 'поворот на {angle}°, {place}',
  rotateClockwise: 'Повернуть по часовой стрелке',
  rotateCounterclockwise: 'Повернуть против часовой стрелки',

  // The spring plug-in
  atSpring: 'на элементе «{target}», он откроется, если подождать',
  springOpened: 'Открыто: {target}. Чтобы продолжить, нажмите Tab.',
  openSpring: 'Открыть: {target}',

  // The combine plug-in
  onto: 'на элемент «{target}»',
  dropOnto: 'Поместить на элемент «{label}»',

  // The table-columns plug-in
  withColumns: '{place}, вместе с ним: {others}',

  // The tiles plug-in
  tileCell: 'столбец {column}, строка {row}, {container}',
  tileSize: 'размер в ячейках {columns} на {rows}, {place}',
  tileOnto: 'Поместить на место элемента «{label}»',
  tileUp: 'На ячейку вверх',
  tileDown: 'На ячейку вниз',
  tileLeft: 'На ячейку влево',
  tileRight: 'На ячейку вправо',
} satisfies Partial<Messages>);
