// Serbian in Cyrillic script, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('sr', {
  move: 'Премести ставку {label}',
  instructions: 'Притисните размак да подигнете ставку.',
  howToMove: 'Померајте стрелицама или дугмадима „Постави“. Размак спушта, а Escape отказује.',
  picked: 'Подигнуто: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Спуштено: {label}, {place}.',
  canceled: 'Није премештено: {label}, {place}.',
  removed: 'Ставка {label} је уклоњена.',
  remove: 'Уклони ставку {label}',
  offset: 'x {x}, y {y}',
  position: 'позиција {position} од {total}, {container}',
  swap: '{place}, замена са ставком {target}',
  list: 'листа',
  zone: 'област за спуштање',
  full: '{container}: нема више места.',
  refused: '{container}: ставка {label} не може да се постави овде.',
  placeBefore: 'Постави испред ставке {label}',
  swapWith: 'Замени место са ставком {label}',
  placeIn: 'Постави овде: {label}',
  required: 'Додајте бар једну ставку.',
  tooFew: {
    one: 'Потребна је најмање {min} ставка.',
    few: 'Потребне су најмање {min} ставке.',
    other: 'Потребно је најмање {min} ставки.',
  },

  // The select plug-in
  selected: 'Изабрано.',
  selectInstructions: 'Притисните Control и размак да изаберете више ставки.',
  selectionAdded: 'Ставка {label} је изабрана, укупно {count}.',
  selectionRemoved: 'Ставка {label} више није изабрана, укупно изабрано: {count}.',
  selectionCleared: 'Ништа није изабрано.',
  selectionCount: {
    one: 'Изабрана је {count} ставка.',
    few: 'Изабране су {count} ставке.',
    other: 'Изабрано је {count} ставки.',
  },
  together: {
    one: '{place}, и још {count} ставка',
    few: '{place}, и још {count} ставке',
    other: '{place}, и још {count} ставки',
  },

  // The history plug-in
  undone: 'Опозвано је премештање ставке {label}.',
  redone: 'Поновљено је премештање ставке {label}.',
  nothingToUndo: 'Нема шта да се опозове.',
  nothingToRedo: 'Нема шта да се понови.',

  // The tree plug-in
  level: '{place}, ниво {level}',
  inside: 'унутар ставке {target}, {place}',

  // The native plug-in
  chooseFiles: 'Изабери датотеке',
  filesAdded: {
    one: 'Додата је {count} датотека.',
    few: 'Додате су {count} датотеке.',
    other: 'Додато је {count} датотека.',
  },
  filesRejected: 'Није прихваћено: {names}.',
  tooManyFiles: {
    one: 'Ништа није додато: одједном можете да превучете највише {limit} датотеку.',
    few: 'Ништа није додато: одједном можете да превучете највише {limit} датотеке.',
    other: 'Ништа није додато: одједном можете да превучете највише {limit} датотека.',
  },
  textAdded: 'Текст је додат.',
  copied: 'Ставка {label} је копирана.',

  // The snap plug-in
  dockedTop: '{place}, усидрено горе',
  dockedRight: '{place}, усидрено десно',
  dockedBottom: '{place}, усидрено доле',
  dockedLeft: '{place}, усидрено лево',
  snapped: '{place}, приљубљено уз објекат {target}',
  snapTarget: 'без назива',
  alignedLeft: '{place}, лева ивица поравната са објектом {target}',
  alignedRight: '{place}, десна ивица поравната са објектом {target}',
  alignedTop: '{place}, горња ивица поравната са објектом {target}',
  alignedBottom: '{place}, доња ивица поравната са објектом {target}',
  centeredHorizontally: '{place}, водоравно на средини објекта {target}',
  centeredVertically: '{place}, усправно на средини објекта {target}',

  // The physics plug-in
  blocked: '{place}, уз препреку',

  // The menu plug-in
  menuInstructions: 'Притисните размак да отворите мени за премештање.',
  moveUp: 'Премести нагоре',
  moveDown: 'Премести надоле',
  moveLeft: 'Премести улево',
  moveRight: 'Премести удесно',
  moveToTop: 'Премести на врх',
  moveToBottom: 'Премести на дно',
  moveFarLeft: 'Премести скроз лево',
  moveFarRight: 'Премести скроз десно',
  moveTo: 'Премести овде: {container}',
  pickUp: 'Подигни',
  noMoves: 'Нема куда да се премести',

  // The resize plug-in
  resizeInstructions: 'Затим Shift са стрелицом мења величину.',
  resized: 'величина у пикселима {width} пута {height}, {place}',
  wider: 'Повећај ширину',
  narrower: 'Смањи ширину',
  taller: 'Повећај висину',
  shorter: 'Смањи висину',

  // The rotate plug-in
  rotateInstructions: 'Затим ротирајте тастерима Page Up и Page Down.',
  rotated: 'ротирано за {angle}°, {place}',
  rotateClockwise: 'Ротирај у смеру казаљке на сату',
  rotateCounterclockwise: 'Ротирај супротно од смера казаљке на сату',

  // The spring plug-in
  atSpring: 'на елементу {target}, који ће се отворити ако сачекате',
  springOpened: 'Отворено: {target}. Притисните Tab да наставите.',
  openSpring: 'Отвори: {target}',

  // The combine plug-in
  onto: 'на ставку {target}',
  dropOnto: 'Спусти на ставку {label}',

  // The table-columns plug-in
  withColumns: '{place}, а заједно са њом: {others}',

  // The tiles plug-in
  tileCell: 'колона {column}, ред {row}, {container}',
  tileSize: 'величина у пољима {columns} пута {rows}, {place}',
  tileOnto: 'Постави на место ставке {label}',
  tileUp: 'Једно поље нагоре',
  tileDown: 'Једно поље надоле',
  tileLeft: 'Једно поље улево',
  tileRight: 'Једно поље удесно',
} satisfies Partial<Messages>);
