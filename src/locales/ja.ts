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
  removed: '{label}を削除しました。',
  remove: '{label}を削除',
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
  selectionCount: '{count}件を選択しました。',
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
  alignedLeft: '{place}、左端が{target}と揃っています',
  alignedRight: '{place}、右端が{target}と揃っています',
  alignedTop: '{place}、上端が{target}と揃っています',
  alignedBottom: '{place}、下端が{target}と揃っています',
  centeredHorizontally: '{place}、{target}と左右中央揃え',
  centeredVertically: '{place}、{target}と上下中央揃え',

  // The physics plug-in
  blocked: '{place}、障害物に接触',

  // The menu plug-in
  menuInstructions: 'スペースキーで移動メニューを開きます。',
  moveUp: '上へ移動',
  moveDown: '下へ移動',
  moveLeft: '左へ移動',
  moveRight: '右へ移動',
  moveToTop: '一番上へ移動',
  moveToBottom: '一番下へ移動',
  moveFarLeft: '左端へ移動',
  moveFarRight: '右端へ移動',
  moveTo: '{container}へ移動',
  pickUp: '持ち上げる',
  noMoves: '移動先がありません',

  // The resize plug-in
  resizeInstructions: 'その後、Shiftキーと矢印キーでサイズを変更できます。',
  resized: '幅{width}、高さ{height}ピクセル、{place}',
  wider: '幅を広げる',
  narrower: '幅を狭める',
  taller: '高さを増やす',
  shorter: '高さを減らす',

  // The rotate plug-in
  rotateInstructions: 'その後、Page UpキーとPage Downキーで回転できます。',
  rotated: '{angle}度回転、{place}',
  rotateClockwise: '時計回りに回転',
  rotateCounterclockwise: '反時計回りに回転',

  // The spring plug-in
  atSpring: '{target}の上、待つと開きます',
  springOpened: '{target}を開きました。Tabキーで先へ進みます。',
  openSpring: '{target}を開く',

  // The combine plug-in
  onto: '{target}に重ねる位置',
  dropOnto: '{label}に重ねてドロップ',

  // The table-columns plug-in
  withColumns: '{place}、{others}と一緒',

  // The tiles plug-in
  tileCell: '{container}の{column}列目、{row}行目',
  tileSize: '横{columns}マス、縦{rows}マス、{place}',
  tileOnto: '{label}の位置に配置',
  tileUp: '1マス上へ',
  tileDown: '1マス下へ',
  tileLeft: '1マス左へ',
  tileRight: '1マス右へ',
} satisfies Partial<Messages>);
