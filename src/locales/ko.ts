// Korean, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('ko', {
  move: '{label} 이동',
  instructions: '스페이스 키를 눌러 집으세요.',
  howToMove: '화살표 키나 배치 버튼으로 이동하세요. 스페이스 키로 놓고 Esc 키로 취소합니다.',
  picked: '{label} 항목을 집었습니다. {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} 항목을 놓았습니다. {place}.',
  canceled: '{label} 항목을 이동하지 않았습니다. {place}.',
  removed: '{label} 항목을 제거했습니다.',
  remove: '{label} 제거',
  offset: '가로 {x}, 세로 {y}',
  position: '{container}의 {total}개 중 {position}번째',
  swap: '{place}, {target} 항목과 맞바꿈',
  list: '목록',
  zone: '놓기 영역',
  full: '{container}에 빈자리가 없습니다.',
  refused: '{container}에는 {label} 항목을 놓을 수 없습니다.',
  placeBefore: '{label} 앞에 배치',
  swapWith: '{label} 항목과 맞바꾸기',
  placeIn: '{label}에 배치',
  required: '항목을 하나 이상 추가하세요.',
  tooFew: '항목이 {min}개 이상 필요합니다.',

  // The select plug-in
  selected: '선택됨.',
  selectInstructions: '여러 개를 선택하려면 Control 키와 스페이스 키를 누르세요.',
  selectionAdded: '{label} 선택됨, 총 {count}개.',
  selectionRemoved: '{label} 선택 해제됨, 총 {count}개.',
  selectionCleared: '선택한 항목이 없습니다.',
  selectionCount: '{count}개 선택됨.',
  together: '{place}, 다른 항목 {count}개 포함',

  // The history plug-in
  undone: '{label} 이동을 실행 취소했습니다.',
  redone: '{label} 이동을 다시 실행했습니다.',
  nothingToUndo: '실행 취소할 작업이 없습니다.',
  nothingToRedo: '다시 실행할 작업이 없습니다.',

  // The tree plug-in
  level: '{place}, 수준 {level}',
  inside: '{target} 안, {place}',

  // The native plug-in
  chooseFiles: '파일 선택',
  filesAdded: '파일 {count}개를 추가했습니다.',
  filesRejected: '추가할 수 없는 파일: {names}.',
  tooManyFiles: '추가되지 않았습니다. 파일은 한 번에 {limit}개까지 놓을 수 있습니다.',
  textAdded: '텍스트를 추가했습니다.',
  copied: '{label} 항목을 복사했습니다.',

  // The snap plug-in
  dockedTop: '{place}, 위쪽에 고정됨',
  dockedRight: '{place}, 오른쪽에 고정됨',
  dockedBottom: '{place}, 아래쪽에 고정됨',
  dockedLeft: '{place}, 왼쪽에 고정됨',
  snapped: '{place}, {target}에 맞춰짐',
  snapTarget: '대상',
  alignedLeft: '{place}, 왼쪽 가장자리가 {target}에 정렬됨',
  alignedRight: '{place}, 오른쪽 가장자리가 {target}에 정렬됨',
  alignedTop: '{place}, 위쪽 가장자리가 {target}에 정렬됨',
  alignedBottom: '{place}, 아래쪽 가장자리가 {target}에 정렬됨',
  centeredHorizontally: '{place}, {target} 기준 가로 가운데 정렬됨',
  centeredVertically: '{place}, {target} 기준 세로 가운데 정렬됨',

  // The physics plug-in
  blocked: '{place}, 장애물에 닿음',

  // The menu plug-in
  menuInstructions: '스페이스 키를 눌러 이동 메뉴를 여세요.',
  moveUp: '위로 이동',
  moveDown: '아래로 이동',
  moveLeft: '왼쪽으로 이동',
  moveRight: '오른쪽으로 이동',
  moveToTop: '맨 위로 이동',
  moveToBottom: '맨 아래로 이동',
  moveFarLeft: '맨 왼쪽으로 이동',
  moveFarRight: '맨 오른쪽으로 이동',
  moveTo: '{container}에 옮기기',
  pickUp: '집기',
  noMoves: '이동할 곳이 없음',

  // The resize plug-in
  resizeInstructions: '그런 다음 Shift 키와 화살표 키로 크기를 조절합니다.',
  resized: '너비 {width}, 높이 {height}픽셀, {place}',
  wider: '너비 늘리기',
  narrower: '너비 줄이기',
  taller: '높이 늘리기',
  shorter: '높이 줄이기',

  // The rotate plug-in
  rotateInstructions: '그런 다음 Page Up 키와 Page Down 키로 회전합니다.',
  rotated: '{angle}도 회전됨, {place}',
  rotateClockwise: '시계 방향으로 회전',
  rotateCounterclockwise: '시계 반대 방향으로 회전',

  // The spring plug-in
  atSpring: '{target} 위, 기다리면 열립니다',
  springOpened: '{target} 열림. 계속하려면 Tab 키를 누르세요.',
  openSpring: '{target} 열기',

  // The combine plug-in
  onto: '{target} 위에 겹침',
  dropOnto: '{label} 위에 겹쳐 놓기',

  // The table-columns plug-in
  withColumns: '{place}, {others} 포함',

  // The tiles plug-in
  tileCell: '{container}의 {column}열 {row}행',
  tileSize: '가로 {columns}칸, 세로 {rows}칸, {place}',
  tileOnto: '{label} 자리에 배치',
  tileUp: '한 칸 위로',
  tileDown: '한 칸 아래로',
  tileLeft: '한 칸 왼쪽으로',
  tileRight: '한 칸 오른쪽으로',
} satisfies Partial<Messages>);
