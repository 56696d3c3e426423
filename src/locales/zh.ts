// Simplified Chinese, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('zh', {
  move: '移动{label}',
  instructions: '按空格键拿起。',
  howToMove: '用方向键或放置按钮移动。按空格键放下，按 Esc 键取消。',
  picked: '已拿起{label}，{place}。',
  moved: '{label}，{place}。',
  dropped: '已放下{label}，{place}。',
  canceled: '未移动{label}，{place}。',
  removed: '已移除{label}。',
  remove: '移除{label}',
  offset: '横向 {x}，纵向 {y}',
  position: '{container}中的第 {position} 项，共 {total} 项',
  swap: '{place}，与{target}交换',
  list: '列表',
  zone: '放置区',
  full: '{container}已满。',
  refused: '{container}不接受{label}。',
  placeBefore: '放置在{label}之前',
  swapWith: '与{label}交换',
  placeIn: '放置到{label}中',
  required: '请至少添加一项。',
  tooFew: '至少需要{min}项。',

  // The select plug-in
  selected: '已选中。',
  selectInstructions: '按 Ctrl 和空格键可选择多项。',
  selectionAdded: '已选中{label}，共 {count} 项。',
  selectionRemoved: '已取消选中{label}，共 {count} 项。',
  selectionCleared: '未选中任何项。',
  selectionCount: '已选中 {count} 项。',
  together: '{place}，另有 {count} 项',

  // The history plug-in
  undone: '已撤销对{label}的移动。',
  redone: '已重做对{label}的移动。',
  nothingToUndo: '没有可撤销的操作。',
  nothingToRedo: '没有可重做的操作。',

  // The tree plug-in
  level: '{place}，第 {level} 级',
  inside: '在{target}内，{place}',

  // The native plug-in
  chooseFiles: '选择文件',
  filesAdded: '已添加 {count} 个文件。',
  filesRejected: '未接受：{names}。',
  tooManyFiles: '未添加任何内容：一次最多可放入 {limit} 个文件。',
  textAdded: '已添加文本。',
  copied: '已复制{label}。',

  // The snap plug-in
  dockedTop: '{place}，停靠在顶部',
  dockedRight: '{place}，停靠在右侧',
  dockedBottom: '{place}，停靠在底部',
  dockedLeft: '{place}，停靠在左侧',
  snapped: '{place}，已吸附到{target}',
  snapTarget: '目标',
  alignedLeft: '{place}，左边缘与{target}对齐',
  alignedRight: '{place}，右边缘与{target}对齐',
  alignedTop: '{place}，上边缘与{target}对齐',
  alignedBottom: '{place}，下边缘与{target}对齐',
  centeredHorizontally: '{place}，与{target}水平居中对齐',
  centeredVertically: '{place}，与{target}垂直居中对齐',

  // The physics plug-in
  blocked: '{place}，碰到障碍物',

  // The menu plug-in
  menuInstructions: '按空格键打开移动菜单。',
  moveUp: '上移',
  moveDown: '下移',
  moveLeft: '左移',
  moveRight: '右移',
  moveToTop: '移到顶部',
  moveToBottom: '移到底部',
  moveFarLeft: '移到最左侧',
  moveFarRight: '移到最右侧',
  moveTo: '移到{container}',
  pickUp: '拿起',
  noMoves: '没有可移到的位置',

  // The resize plug-in
  resizeInstructions: '然后按 Shift 和方向键调整大小。',
  resized: '宽 {width} 像素，高 {height} 像素，{place}',
  wider: '增加宽度',
  narrower: '减小宽度',
  taller: '增加高度',
  shorter: '减小高度',

  // The rotate plug-in
  rotateInstructions: '然后按 Page Up 或 Page Down 键旋转。',
  rotated: '已旋转 {angle} 度，{place}',
  rotateClockwise: '顺时针旋转',
  rotateCounterclockwise: '逆时针旋转',

  // The spring plug-in
  atSpring: '位于{target}上，稍候即可打开',
  springOpened: '已打开{target}。按 Tab 键继续。',
  openSpring: '打开{target}',

  // The combine plug-in
  onto: '叠放在{target}上',
  dropOnto: '叠放到{label}上',

  // The table-columns plug-in
  withColumns: '{place}，连同{others}',

  // The tiles plug-in
  tileCell: '{container}中的第 {column} 列，第 {row} 行',
  tileSize: '宽 {columns} 格，高 {rows} 格，{place}',
  tileOnto: '放到{label}的位置',
  tileUp: '上移一格',
  tileDown: '下移一格',
  tileLeft: '左移一格',
  tileRight: '右移一格',
} satisfies Partial<Messages>);
