// Ukrainian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('uk', {
  move: 'Перемістити: {label}',
  instructions: 'Щоб узяти, натисніть пробіл.',
  howToMove: 'Переміщуйте стрілками або кнопками «Розмістити». Пробіл — відпустити, Escape — скасувати.',
  picked: 'Узято: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Розміщено: {label}, {place}.',
  canceled: 'Не переміщено: {label}, {place}.',
  removed: 'Вилучено: {label}.',
  remove: 'Вилучити: {label}',
  offset: 'x {x}, y {y}',
  position: 'позиція {position} з {total}, {container}',
  swap: '{place}, обмін з елементом «{target}»',
  list: 'список',
  zone: 'область розміщення',
  full: '{container}: місця більше немає.',
  refused: '{container}: елемент «{label}» тут розмістити не можна.',
  placeBefore: 'Розмістити перед елементом «{label}»',
  swapWith: 'Поміняти місцями з елементом «{label}»',
  placeIn: 'Розмістити тут: {label}',
  required: 'Додайте принаймні один елемент.',
  tooFew: {
    one: 'Потрібно щонайменше {min} елемент.',
    few: 'Потрібно щонайменше {min} елементи.',
    many: 'Потрібно щонайменше {min} елементів.',
    other: 'Потрібно щонайменше {min} елемента.',
  },

  // The select plug-in
  selected: 'Вибрано.',
  selectInstructions: 'Щоб вибрати кілька, натискайте Control і пробіл.',
  selectionAdded: 'Вибрано: {label}, усього {count}.',
  selectionRemoved: 'Вибір знято: {label}, усього вибрано {count}.',
  selectionCleared: 'Нічого не вибрано.',
  selectionCount: {
    one: 'Вибрано {count} елемент.',
    few: 'Вибрано {count} елементи.',
    many: 'Вибрано {count} елементів.',
    other: 'Вибрано {count} елемента.',
  },
  together: {
    one: '{place}, і ще {count} елемент',
    few: '{place}, і ще {count} елементи',
    many: '{place}, і ще {count} елементів',
    other: '{place}, і ще {count} елемента',
  },

  // The history plug-in
  undone: 'Переміщення скасовано: {label}.',
  redone: 'Переміщення повторено: {label}.',
  nothingToUndo: 'Немає чого скасовувати.',
  nothingToRedo: 'Немає чого повторювати.',

  // The tree plug-in
  level: '{place}, рівень {level}',
  inside: 'усередині елемента «{target}», {place}',

  // The native plug-in
  chooseFiles: 'Вибрати файли',
  filesAdded: {
    one: 'Додано {count} файл.',
    few: 'Додано {count} файли.',
    many: 'Додано {count} файлів.',
    other: 'Додано {count} файлу.',
  },
  filesRejected: 'Не прийнято: {names}.',
  tooManyFiles: {
    one: 'Нічого не додано: за один раз можна додати щонайбільше {limit} файл.',
    few: 'Нічого не додано: за один раз можна додати щонайбільше {limit} файли.',
    many: 'Нічого не додано: за один раз можна додати щонайбільше {limit} файлів.',
    other: 'Нічого не додано: за один раз можна додати щонайбільше {limit} файлу.',
  },
  textAdded: 'Текст додано.',
  copied: 'Скопійовано: {label}.',

  // The snap plug-in
  dockedTop: '{place}, закріплено вгорі',
  dockedRight: '{place}, закріплено праворуч',
  dockedBottom: '{place}, закріплено внизу',
  dockedLeft: '{place}, закріплено ліворуч',
  snapped: '{place}, прив’язано до об’єкта «{target}»',
  snapTarget: 'ціль',
  alignedLeft: '{place}, лівий край на одній лінії з об’єктом «{target}»',
  alignedRight: '{place}, правий край на одній лінії з об’єктом «{target}»',
  alignedTop: '{place}, верхній край на одній лінії з об’єктом «{target}»',
  alignedBottom: '{place}, нижній край на одній лінії з об’єктом «{target}»',
  centeredHorizontally: '{place}, по центру об’єкта «{target}» за горизонталлю',
  centeredVertically: '{place}, по центру об’єкта «{target}» за вертикаллю',

  // The physics plug-in
  blocked: '{place}, впритул до перешкоди',

  // The menu plug-in
  menuInstructions: 'Щоб відкрити меню переміщення, натисніть пробіл.',
  moveUp: 'Перемістити вгору',
  moveDown: 'Перемістити вниз',
  moveLeft: 'Перемістити ліворуч',
  moveRight: 'Перемістити праворуч',
  moveToTop: 'Перемістити до верхнього краю',
  moveToBottom: 'Перемістити до нижнього краю',
  moveFarLeft: 'Перемістити до лівого краю',
  moveFarRight: 'Перемістити до правого краю',
  moveTo: 'Перемістити сюди: {container}',
  pickUp: 'Узяти',
  noMoves: 'Немає куди перемістити',

  // The resize plug-in
  resizeInstructions: 'Потім розмір можна змінювати стрілками з клавішею Shift.',
  resized: 'розмір у пікселях {width} на {height}, {place}',
  wider: 'Збільшити ширину',
  narrower: 'Зменшити ширину',
  taller: 'Збільшити висоту',
  shorter: 'Зменшити висоту',

  // The rotate plug-in
  rotateInstructions: 'Потім можна повертати клавішами Page Up і Page Down.',
  rotated: 'поворот на {angle}°, {place}',
  rotateClockwise: 'Повернути за годинниковою стрілкою',
  rotateCounterclockwise: 'Повернути проти годинникової стрілки',

  // The spring plug-in
  atSpring: 'на елементі «{target}», він відкриється, якщо зачекати',
  springOpened: 'Відкрито: {target}. Щоб продовжити, натисніть Tab.',
  openSpring: 'Відкрити: {target}',

  // The combine plug-in
  onto: 'на елементі «{target}»',
  dropOnto: 'Розмістити на елементі «{label}»',

  // The table-columns plug-in
  withColumns: '{place}, разом із ним: {others}',

  // The tiles plug-in
  tileCell: 'стовпець {column}, рядок {row}, {container}',
  tileSize: 'розмір у клітинках {columns} на {rows}, {place}',
  tileOnto: 'Розмістити на місці елемента «{label}»',
  tileUp: 'На клітинку вгору',
  tileDown: 'На клітинку вниз',
  tileLeft: 'На клітинку ліворуч',
  tileRight: 'На клітинку праворуч',
} satisfies Partial<Messages>);
