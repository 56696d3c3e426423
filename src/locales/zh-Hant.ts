// Traditional Chinese as in Taiwan, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('zh-Hant', {
  move: '移動{label}',
  instructions: '按空白鍵拿起。',
  howToMove: '使用方向鍵或放置按鈕移動。按空白鍵放下，按 Esc 鍵取消。',
  picked: '已拿起{label}，{place}。',
  moved: '{label}，{place}。',
  dropped: '已放下{label}，{place}。',
  canceled: '未移動{label}，{place}。',
  removed: '已移除{label}。',
  remove: '移除{label}',
  offset: '水平 {x}，垂直 {y}',
  position: '{container}中的第 {position} 項，共 {total} 項',
  swap: '{place}，與{target}交換',
  list: '清單',
  zone: '放置區',
  full: '{container}已滿。',
  refused: '{container}不接受{label}。',
  placeBefore: '放置在{label}之前',
  swapWith: '與{label}交換',
  placeIn: '放置到{label}中',
  required: '請至少新增一個項目。',
  tooFew: '至少需要 {min} 個項目。',

  // The select plug-in
  selected: '已選取。',
  selectInstructions: '按 Ctrl 和空白鍵可選取多個項目。',
  selectionAdded: '已選取{label}，共 {count} 項。',
  selectionRemoved: '已取消選取{label}，共 {count} 項。',
  selectionCleared: '未選取任何項目。',
  selectionCount: '已選取 {count} 項。',
  together: '{place}，另有 {count} 項',

  // The history plug-in
  undone: '已復原{label}的移動。',
  redone: '已重做{label}的移動。',
  nothingToUndo: '沒有可復原的動作。',
  nothingToRedo: '沒有可重做的動作。',

  // The tree plug-in
  level: '{place}，第 {level} 層',
  inside: '在{target}內，{place}',

  // The native plug-in
  chooseFiles: '選擇檔案',
  filesAdded: '已新增 {count} 個檔案。',
  filesRejected: '未接受：{names}。',
  tooManyFiles: '未新增任何內容：一次最多可放入 {limit} 個檔案。',
  textAdded: '已新增文字。',
  copied: '已複製{label}。',

  // The snap plug-in
  dockedTop: '{place}，停駐在頂端',
  dockedRight: '{place}，停駐在右側',
  dockedBottom: '{place}，停駐在底部',
  dockedLeft: '{place}，停駐在左側',
  snapped: '{place}，已貼齊{target}',
  snapTarget: '目標',
  alignedLeft: '{place}，左緣與{target}對齊',
  alignedRight: '{place}，右緣與{target}對齊',
  alignedTop: '{place}，上緣與{target}對齊',
  alignedBottom: '{place}，下緣與{target}對齊',
  centeredHorizontally: '{place}，與{target}水平置中對齊',
  centeredVertically: '{place}，與{target}垂直置中對齊',

  // The physics plug-in
  blocked: '{place}，碰到障礙物',

  // The menu plug-in
  menuInstructions: '按空白鍵開啟移動選單。',
  moveUp: '上移',
  moveDown: '下移',
  moveLeft: '左移',
  moveRight: '右移',
  moveToTop: '移到頂端',
  moveToBottom: '移到底部',
  moveFarLeft: '移到最左側',
  moveFarRight: '移到最右側',
  moveTo: '移到{container}',
  pickUp: '拿起',
  noMoves: '沒有可移往的位置',

  // The resize plug-in
  resizeInstructions: '接著按 Shift 和方向鍵調整大小。',
  resized: '寬 {width} 像素，高 {height} 像素，{place}',
  wider: '增加寬度',
  narrower: '減少寬度',
  taller: '增加高度',
  shorter: '減少高度',

  // The rotate plug-in
  rotateInstructions: '接著按 Page Up 或 Page Down 鍵旋轉。',
  rotated: '已旋轉 {angle} 度，{place}',
  rotateClockwise: '順時針旋轉',
  rotateCounterclockwise: '逆時針旋轉',

  // The spring plug-in
  atSpring: '位於{target}上，稍候即會開啟',
  springOpened: '已開啟{target}。按 Tab 鍵繼續。',
  openSpring: '開啟{target}',

  // The combine plug-in
  onto: '疊放在{target}上',
  dropOnto: '疊放到{label}上',

  // The table-columns plug-in
  withColumns: '{place}，連同{others}',

  // The tiles plug-in
  tileCell: '{container}中的第 {column} 欄，第 {row} 列',
  tileSize: '寬 {columns} 格，高 {rows} 格，{place}',
  tileOnto: '放到{label}的位置',
  tileUp: '上移一格',
  tileDown: '下移一格',
  tileLeft: '左移一格',
  tileRight: '右移一格',
} satisfies Partial<Messages>);
