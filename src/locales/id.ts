// Indonesian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('id', {
  move: 'Pindahkan {label}',
  instructions: 'Tekan Spasi untuk mengambil.',
  howToMove: 'Pindahkan dengan tombol panah atau tombol Tempatkan. Spasi untuk meletakkan, Escape untuk batal.',
  picked: '{label} diambil, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} diletakkan, {place}.',
  canceled: 'Tidak dipindahkan: {label}, {place}.',
  removed: '{label} dihapus.',
  remove: 'Hapus {label}',
  offset: 'x {x}, y {y}',
  position: 'posisi {position} dari {total} di {container}',
  swap: '{place}, tukar dengan {target}',
  list: 'daftar',
  zone: 'area peletakan',
  full: '{container} sudah penuh.',
  refused: '{container} tidak menerima {label}.',
  placeBefore: 'Tempatkan sebelum {label}',
  swapWith: 'Tukar dengan {label}',
  placeIn: 'Tempatkan di {label}',
  required: 'Tambahkan setidaknya satu item.',
  tooFew: 'Diperlukan setidaknya {min} item.',

  // The select plug-in
  selected: 'Dipilih.',
  selectInstructions: 'Tekan Control dan Spasi untuk memilih beberapa item.',
  selectionAdded: '{label} dipilih, total {count}.',
  selectionRemoved: '{label} batal dipilih, total {count}.',
  selectionCleared: 'Tidak ada yang dipilih.',
  selectionCount: '{count} dipilih.',
  together: '{place}, bersama {count} lainnya',

  // The history plug-in
  undone: 'Pemindahan {label} diurungkan.',
  redone: 'Pemindahan {label} diulangi.',
  nothingToUndo: 'Tidak ada yang bisa diurungkan.',
  nothingToRedo: 'Tidak ada yang bisa diulangi.',

  // The tree plug-in
  level: '{place}, tingkat {level}',
  inside: 'di dalam {target}, {place}',

  // The native plug-in
  chooseFiles: 'Pilih file',
  filesAdded: '{count} file ditambahkan.',
  filesRejected: 'Tidak diterima: {names}.',
  tooManyFiles: 'Tidak ada yang ditambahkan: maksimal {limit} file sekaligus.',
  textAdded: 'Teks ditambahkan.',
  copied: '{label} disalin.',

  // The snap plug-in
  dockedTop: '{place}, menempel di tepi atas',
  dockedRight: '{place}, menempel di tepi kanan',
  dockedBottom: '{place}, menempel di tepi bawah',
  dockedLeft: '{place}, menempel di tepi kiri',
  snapped: '{place}, melekat pada {target}',
  snapTarget: 'target',
  alignedLeft: '{place}, tepi kiri sejajar dengan {target}',
  alignedRight: '{place}, tepi kanan sejajar dengan {target}',
  alignedTop: '{place}, tepi atas sejajar dengan {target}',
  alignedBottom: '{place}, tepi bawah sejajar dengan {target}',
  centeredHorizontally: '{place}, di tengah {target} secara horizontal',
  centeredVertically: '{place}, di tengah {target} secara vertikal',

  // The physics plug-in
  blocked: '{place}, tertahan penghalang',

  // The menu plug-in
  menuInstructions: 'Tekan Spasi untuk membuka menu pemindahan.',
  moveUp: 'Pindahkan ke atas',
  moveDown: 'Pindahkan ke bawah',
  moveLeft: 'Pindahkan ke kiri',
  moveRight: 'Pindahkan ke kanan',
  moveToTop: 'Pindahkan ke paling atas',
  moveToBottom: 'Pindahkan ke paling bawah',
  moveFarLeft: 'Pindahkan ke paling kiri',
  moveFarRight: 'Pindahkan ke paling kanan',
  moveTo: 'Pindahkan ke {container}',
  pickUp: 'Ambil',
  noMoves: 'Tidak ada tempat tujuan',

  // The resize plug-in
  resizeInstructions: 'Lalu ubah ukuran dengan Shift dan tombol panah.',
  resized: '{width} kali {height} piksel, {place}',
  wider: 'Tambah lebar',
  narrower: 'Kurangi lebar',
  taller: 'Tambah tinggi',
  shorter: 'Kurangi tinggi',

  // The rotate plug-in
  rotateInstructions: 'Lalu putar dengan Page Up dan Page Down.',
  rotated: 'diputar {angle}°, {place}',
  rotateClockwise: 'Putar searah jarum jam',
  rotateCounterclockwise: 'Putar berlawanan arah jarum jam',

  // The spring plug-in
  atSpring: 'pada {target}, yang akan terbuka jika Anda menunggu',
  springOpened: '{target} dibuka. Tekan Tab untuk melanjutkan.',
  openSpring: 'Buka {target}',

  // The combine plug-in
  onto: 'pada {target}',
  dropOnto: 'Letakkan pada {label}',

  // The table-columns plug-in
  withColumns: '{place}, bersama {others}',

  // The tiles plug-in
  tileCell: 'kolom {column}, baris {row} di {container}',
  tileSize: '{columns} kali {rows} sel, {place}',
  tileOnto: 'Tempatkan di posisi {label}',
  tileUp: 'Satu sel ke atas',
  tileDown: 'Satu sel ke bawah',
  tileLeft: 'Satu sel ke kiri',
  tileRight: 'Satu sel ke kanan',
} satisfies Partial<Messages>);
