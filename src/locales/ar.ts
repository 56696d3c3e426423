// Arabic, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('ar', {
  move: 'نقل {label}',
  instructions: 'اضغط على مفتاح المسافة للالتقاط.',
  howToMove: 'حرّك بمفاتيح الأسهم أو بأزرار الوضع. المسافة للإفلات، وEscape للإلغاء.',
  picked: 'تم التقاط {label}، {place}.',
  moved: '{label}، {place}.',
  dropped: 'تم إفلات {label}، {place}.',
  canceled: 'لم يتم نقل {label}، {place}.',
  removed: 'تمت إزالة {label}.',
  remove: 'إزالة {label}',
  offset: 'أفقيًا {x}، عموديًا {y}',
  position: 'الموضع {position} من {total} في {container}',
  swap: '{place}، تبديل مع {target}',
  list: 'القائمة',
  zone: 'منطقة الإفلات',
  full: 'لا يوجد مكان شاغر في {container}.',
  refused: 'لا يمكن وضع {label} في {container}.',
  placeBefore: 'وضع قبل {label}',
  swapWith: 'تبديل مع {label}',
  placeIn: 'وضع في {label}',
  required: 'أضف عنصرًا واحدًا على الأقل.',
  tooFew: 'أضف المزيد من العناصر. الحد الأدنى: {min}.',

  // The select plug-in
  selected: 'محدد.',
  selectInstructions: 'اضغط على Control والمسافة لتحديد عدة عناصر.',
  selectionAdded: 'تم تحديد {label}، المجموع {count}.',
  selectionRemoved: 'تم إلغاء تحديد {label}، المجموع {count}.',
  selectionCleared: 'لا يوجد شيء محدد.',
  selectionCount: 'عدد العناصر المحددة: {count}.',
  together: {
    zero: '{place}، دون عناصر أخرى',
    one: '{place}، مع عنصر آخر',
    two: '{place}، مع عنصرين آخرين',
    few: '{place}، مع {count} عناصر أخرى',
    many: '{place}، مع {count} عنصرًا آخر',
    other: '{place}، مع {count} عنصر آخر',
  },

  // The history plug-in
  undone: 'تم التراجع عن نقل {label}.',
  redone: 'تمت إعادة نقل {label}.',
  nothingToUndo: 'لا يوجد ما يمكن التراجع عنه.',
  nothingToRedo: 'لا يوجد ما يمكن إعادته.',

  // The tree plug-in
  level: '{place}، المستوى {level}',
  inside: 'داخل {target}، {place}',

  // The native plug-in
  chooseFiles: 'اختيار ملفات',
  filesAdded: 'الملفات المضافة: {count}.',
  filesRejected: 'لم يتم قبول: {names}.',
  tooManyFiles: 'لم تتم إضافة شيء: الحد الأقصى لعدد الملفات في المرة الواحدة {limit}.',
  textAdded: 'تمت إضافة النص.',
  copied: 'تم نسخ {label}.',

  // The snap plug-in
  dockedTop: '{place}، عند الحافة العليا',
  dockedRight: '{place}، عند الحافة اليمنى',
  dockedBottom: '{place}، عند الحافة السفلى',
  dockedLeft: '{place}، عند الحافة اليسرى',
  snapped: '{place}، بمحاذاة {target}',
  snapTarget: 'هدف',
  alignedLeft: '{place}، الحافة اليسرى بمحاذاة {target}',
  alignedRight: '{place}، الحافة اليمنى بمحاذاة {target}',
  alignedTop: '{place}، الحافة العليا بمحاذاة {target}',
  alignedBottom: '{place}، الحافة السفلى بمحاذاة {target}',
  centeredHorizontally: '{place}، توسيط أفقي مع {target}',
  centeredVertically: '{place}، توسيط عمودي مع {target}',

  // The physics plug-in
  blocked: '{place}، عند عائق',

  // The menu plug-in
  menuInstructions: 'اضغط على مفتاح المسافة لفتح قائمة النقل.',
  moveUp: 'نقل لأعلى',
  moveDown: 'نقل لأسفل',
  moveLeft: 'نقل لليسار',
  moveRight: 'نقل لليمين',
  moveToTop: 'نقل إلى أقصى الأعلى',
  moveToBottom: 'نقل إلى أقصى الأسفل',
  moveFarLeft: 'نقل إلى أقصى اليسار',
  moveFarRight: 'نقل إلى أقصى اليمين',
  moveTo: 'نقل إلى {container}',
  pickUp: 'التقاط',
  noMoves: 'لا يوجد مكان للنقل إليه',

  // The resize plug-in
  resizeInstructions: 'ثم غيّر الحجم بمفتاح Shift مع أحد الأسهم.',
  resized: 'الحجم بالبكسل {width} في {height}، {place}',
  wider: 'زيادة العرض',
  narrower: 'تقليل العرض',
  taller: 'زيادة الارتفاع',
  shorter: 'تقليل الارتفاع',

  // The rotate plug-in
  rotateInstructions: 'ثم استخدم Page Up وPage Down للتدوير.',
  rotated: 'تدوير بزاوية {angle}°، {place}',
  rotateClockwise: 'تدوير باتجاه عقارب الساعة',
  rotateCounterclockwise: 'تدوير عكس عقارب الساعة',

  // The spring plug-in
  atSpring: 'على {target}، انتظر للفتح',
  springOpened: 'تم فتح {target}. اضغط على Tab للمتابعة.',
  openSpring: 'فتح {target}',

  // The combine plug-in
  onto: 'فوق {target}',
  dropOnto: 'إفلات فوق {label}',

  // The table-columns plug-in
  withColumns: '{place}، مع {others}',

  // The tiles plug-in
  tileCell: 'العمود {column}، الصف {row} في {container}',
  tileSize: 'الحجم بالخلايا {columns} في {rows}، {place}',
  tileOnto: 'وضع مكان {label}',
  tileUp: 'خلية واحدة لأعلى',
  tileDown: 'خلية واحدة لأسفل',
  tileLeft: 'خلية واحدة لليسار',
  tileRight: 'خلية واحدة لليمين',
} satisfies Partial<Messages>);
