// Japanese, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('ja', {
  move: '{label}を移動',
  instructions: 'スペースキーで持ち上げます。',
  howToMove: '矢印キーまたは配置ボタンで移動します。スペースキーでドロップ、Escキーでキャンセルします。',
  picked: '{label}を持ち上げました。{place}。',
  moved: '{label}、{place}。',
  dropped: '{label}をドロップしました。{place}。',
  canceled: '{label}は移動されませんでした。{place}。',
  offset: '横{x}、縦{y}',
  position: '{container}の{total}件中{position}番目',
  swap: '{place}、{target}と入れ替え',
  list: 'リスト',
  zone: 'ドロップ領域',
  full: '{container}はいっぱいです。',
  refused: '{container}に{label}は置けません。',
  placeBefore: '{label}の前に配置',
  swapWith: '{label}と入れ替える',
  placeIn: '{label}に配置',
  required: '項目を1つ以上追加してください。',
  tooFew: '項目が{min}個以上必要です。',

  // The select plug-in
  selected: '選択中。',
  selectInstructions: 'Ctrlキーとスペースキーで複数選択できます。',
  selectionAdded: '{label}を選択しました。合計{count}件。',
  selectionRemoved: '{label}の選択を解除しました。合計{count}件。',
  selectionCleared: '何も選択されていません。',
  together: '{place}、ほか{count}件',

  // The history plug-in
  undone: '{label}の移動を元に戻しました。',
  redone: '{label}の移動をやり直しました。',
  nothingToUndo: '元に戻す操作はありません。',
  nothingToRedo: 'やり直す操作はありません。',

  // The tree plug-in
  level: '{place}、レベル{level}',
  inside: '{target}の中、{place}',

  // The native plug-in
  chooseFiles: 'ファイルを選択',
  filesAdded: '{count}個のファイルを追加しました。',
  filesRejected: '追加できないファイル：{names}。',
  tooManyFiles: '追加されませんでした。一度にドロップできるファイルは{limit}個までです。',
  textAdded: 'テキストを追加しました。',
  copied: '{label}をコピーしました。',

  // The snap plug-in
  dockedTop: '{place}、上端に固定',
  dockedRight: '{place}、右端に固定',
  dockedBottom: '{place}、下端に固定',
  dockedLeft: '{place}、左端に固定',
  snapped: '{place}、{target}に吸着',
  snapTarget: 'ターゲット',

  // The physics plug-in
  blocked: '{place}、障害物に接触',
} satisfies Partial<Messages>);
