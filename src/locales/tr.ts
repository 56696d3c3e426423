// Turkish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('tr', {
  move: '{label} öğesini taşı',
  instructions: 'Almak için Boşluk tuşuna basın.',
  howToMove: 'Ok tuşlarıyla veya Yerleştir düğmeleriyle taşıyın. Boşluk bırakır, Escape iptal eder.',
  picked: '{label} alındı, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} bırakıldı, {place}.',
  canceled: 'Taşınmadı: {label}, {place}.',
  removed: '{label} kaldırıldı.',
  remove: '{label} öğesini kaldır',
  offset: 'x {x}, y {y}',
  position: '{container} içinde konum {position}, toplam {total}',
  swap: '{place}, {target} ile yer değiştirme',
  list: 'liste',
  zone: 'bırakma alanı',
  full: '{container} dolu.',
  refused: '{container}, {label} öğesini kabul etmiyor.',
  placeBefore: '{label} öğesinin önüne yerleştir',
  swapWith: '{label} ile yer değiştir',
  placeIn: '{label} içine yerleştir',
  required: 'En az bir öğe ekleyin.',
  tooFew: 'En az {min} öğe gerekli.',

  // The select plug-in
  selected: 'Seçili.',
  selectInstructions: 'Birden çok öğe seçmek için Control ve Boşluk tuşlarına basın.',
  selectionAdded: '{label} seçildi, toplam {count}.',
  selectionRemoved: '{label} seçimden çıkarıldı, toplam {count}.',
  selectionCleared: 'Seçili öğe yok.',
  selectionCount: '{count} öğe seçildi.',
  together: '{place}, {count} öğeyle birlikte',

  // The history plug-in
  undone: '{label} öğesinin taşınması geri alındı.',
  redone: '{label} öğesinin taşınması yinelendi.',
  nothingToUndo: 'Geri alınacak işlem yok.',
  nothingToRedo: 'Yinelenecek işlem yok.',

  // The tree plug-in
  level: '{place}, düzey {level}',
  inside: '{target} içinde, {place}',

  // The native plug-in
  chooseFiles: 'Dosya seç',
  filesAdded: '{count} dosya eklendi.',
  filesRejected: 'Kabul edilmedi: {names}.',
  tooManyFiles: 'Hiçbir şey eklenmedi: tek seferde en fazla {limit} dosya bırakılabilir.',
  textAdded: 'Metin eklendi.',
  copied: '{label} kopyalandı.',

  // The snap plug-in
  dockedTop: '{place}, üste sabitlendi',
  dockedRight: '{place}, sağa sabitlendi',
  dockedBottom: '{place}, alta sabitlendi',
  dockedLeft: '{place}, sola sabitlendi',
  snapped: '{place}, {target} üzerine tutturuldu',
  snapTarget: 'bir hedef',
  alignedLeft: '{place}, sol kenar {target} ile hizalı',
  alignedRight: '{place}, sağ kenar {target} ile hizalı',
  alignedTop: '{place}, üst kenar {target} ile hizalı',
  alignedBottom: '{place}, alt kenar {target} ile hizalı',
  centeredHorizontally: '{place}, {target} ile yatay olarak ortalı',
  centeredVertically: '{place}, {target} ile dikey olarak ortalı',

  // The physics plug-in
  blocked: '{place}, bir engele dayandı',

  // The menu plug-in
  menuInstructions: 'Taşıma menüsü için Boşluk tuşuna basın.',
  moveUp: 'Yukarı taşı',
  moveDown: 'Aşağı taşı',
  moveLeft: 'Sola taşı',
  moveRight: 'Sağa taşı',
  moveToTop: 'En üste taşı',
  moveToBottom: 'En alta taşı',
  moveFarLeft: 'En sola taşı',
  moveFarRight: 'En sağa taşı',
  moveTo: '{container} içine taşı',
  pickUp: 'Eline al',
  noMoves: 'Taşınacak yer yok',

  // The resize plug-in
  resizeInstructions: 'Ardından Shift ve bir ok tuşuyla boyutlandırın.',
  resized: '{width} çarpı {height} piksel, {place}',
  wider: 'Genişlet',
  narrower: 'Daralt',
  taller: 'Yüksekliği artır',
  shorter: 'Yüksekliği azalt',

  // The rotate plug-in
  rotateInstructions: 'Ardından Page Up ve Page Down ile döndürün.',
  rotated: '{angle}° döndürüldü, {place}',
  rotateClockwise: 'Saat yönünde döndür',
  rotateCounterclockwise: 'Saat yönünün tersine döndür',

  // The spring plug-in
  atSpring: '{target} üzerinde, beklerseniz açılır',
  springOpened: '{target} açıldı. Devam etmek için Sekme tuşuna basın.',
  openSpring: '{target} öğesini aç',

  // The combine plug-in
  onto: '{target} üzerine',
  dropOnto: '{label} üzerine bırak',

  // The table-columns plug-in
  withColumns: '{place}, {others} ile birlikte',

  // The tiles plug-in
  tileCell: '{container} içinde sütun {column}, satır {row}',
  tileSize: '{columns} çarpı {rows} hücre, {place}',
  tileOnto: '{label} öğesinin yerine koy',
  tileUp: 'Bir hücre yukarı',
  tileDown: 'Bir hücre aşağı',
  tileLeft: 'Bir hücre sola',
  tileRight: 'Bir hücre sağa',
} satisfies Partial<Messages>);
