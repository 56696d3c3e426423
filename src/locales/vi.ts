// Vietnamese, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('vi', {
  move: 'Di chuyển {label}',
  instructions: 'Nhấn phím cách để nhấc lên.',
  howToMove: 'Di chuyển bằng các phím mũi tên hoặc các nút Đặt. Nhấn phím cách để thả, Escape để hủy.',
  picked: 'Đã nhấc {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Đã thả {label}, {place}.',
  canceled: 'Chưa di chuyển: {label}, {place}.',
  removed: 'Đã xóa {label}.',
  remove: 'Xóa {label}',
  offset: 'x {x}, y {y}',
  position: 'vị trí {position} trên {total} trong {container}',
  swap: '{place}, đổi chỗ với {target}',
  list: 'danh sách',
  zone: 'vùng thả',
  full: '{container} đã đầy.',
  refused: '{container} không nhận {label}.',
  placeBefore: 'Đặt trước {label}',
  swapWith: 'Đổi chỗ với {label}',
  placeIn: 'Đặt vào {label}',
  required: 'Hãy thêm ít nhất một mục.',
  tooFew: 'Cần ít nhất {min} mục.',

  // The select plug-in
  selected: 'Đã chọn.',
  selectInstructions: 'Nhấn Control và phím cách để chọn nhiều mục.',
  selectionAdded: 'Đã chọn {label}, tổng cộng {count}.',
  selectionRemoved: 'Đã bỏ chọn {label}, tổng cộng {count}.',
  selectionCleared: 'Không có mục nào được chọn.',
  selectionCount: 'Đã chọn {count} mục.',
  together: '{place}, cùng {count} mục khác',

  // The history plug-in
  undone: 'Đã hoàn tác việc di chuyển {label}.',
  redone: 'Đã làm lại việc di chuyển {label}.',
  nothingToUndo: 'Không có gì để hoàn tác.',
  nothingToRedo: 'Không có gì để làm lại.',

  // The tree plug-in
  level: '{place}, cấp {level}',
  inside: 'bên trong {target}, {place}',

  // The native plug-in
  chooseFiles: 'Chọn tệp',
  filesAdded: 'Đã thêm {count} tệp.',
  filesRejected: 'Không được chấp nhận: {names}.',
  tooManyFiles: 'Chưa thêm gì: mỗi lần chỉ thả được tối đa {limit} tệp.',
  textAdded: 'Đã thêm văn bản.',
  copied: 'Đã sao chép {label}.',

  // The snap plug-in
  dockedTop: '{place}, gắn vào mép trên',
  dockedRight: '{place}, gắn vào mép phải',
  dockedBottom: '{place}, gắn vào mép dưới',
  dockedLeft: '{place}, gắn vào mép trái',
  snapped: '{place}, khớp vào {target}',
  snapTarget: 'một đối tượng',
  alignedLeft: '{place}, cạnh trái thẳng hàng với {target}',
  alignedRight: '{place}, cạnh phải thẳng hàng với {target}',
  alignedTop: '{place}, cạnh trên thẳng hàng với {target}',
  alignedBottom: '{place}, cạnh dưới thẳng hàng với {target}',
  centeredHorizontally: '{place}, căn giữa theo chiều ngang với {target}',
  centeredVertically: '{place}, căn giữa theo chiều dọc với {target}',

  // The physics plug-in
  blocked: '{place}, chạm vật cản',

  // The menu plug-in
  menuInstructions: 'Nhấn phím cách để mở menu di chuyển.',
  moveUp: 'Chuyển lên',
  moveDown: 'Chuyển xuống',
  moveLeft: 'Chuyển sang trái',
  moveRight: 'Chuyển sang phải',
  moveToTop: 'Chuyển lên trên cùng',
  moveToBottom: 'Chuyển xuống dưới cùng',
  moveFarLeft: 'Chuyển sang ngoài cùng bên trái',
  moveFarRight: 'Chuyển sang ngoài cùng bên phải',
  moveTo: 'Chuyển đến {container}',
  pickUp: 'Nhấc lên',
  noMoves: 'Không có nơi nào để chuyển đến',

  // The resize plug-in
  resizeInstructions: 'Sau đó nhấn Shift và phím mũi tên để đổi kích thước.',
  resized: 'rộng {width}, cao {height} pixel, {place}',
  wider: 'Tăng chiều rộng',
  narrower: 'Giảm chiều rộng',
  taller: 'Tăng chiều cao',
  shorter: 'Giảm chiều cao',

  // The rotate plug-in
  rotateInstructions: 'Sau đó nhấn Page Up hoặc Page Down để xoay.',
  rotated: 'đã xoay {angle}°, {place}',
  rotateClockwise: 'Xoay theo chiều kim đồng hồ',
  rotateCounterclockwise: 'Xoay ngược chiều kim đồng hồ',

  // The spring plug-in
  atSpring: 'trên {target}, chờ một lát để mở',
  springOpened: 'Đã mở {target}. Nhấn Tab để tiếp tục.',
  openSpring: 'Mở {target}',

  // The combine plug-in
  onto: 'lên {target}',
  dropOnto: 'Thả lên {label}',

  // The table-columns plug-in
  withColumns: '{place}, cùng với {others}',

  // The tiles plug-in
  tileCell: 'cột {column}, hàng {row} trong {container}',
  tileSize: 'rộng {columns} ô, cao {rows} ô, {place}',
  tileOnto: 'Đặt vào chỗ của {label}',
  tileUp: 'Lên một ô',
  tileDown: 'Xuống một ô',
  tileLeft: 'Sang trái một ô',
  tileRight: 'Sang phải một ô',
} satisfies Partial<Messages>);
