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

  // The physics plug-in
  blocked: '{place}，碰到障碍物',
} satisfies Partial<Messages>);
