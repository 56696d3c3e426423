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
  together: '{place}، وعدد العناصر الأخرى {count}',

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

  // The physics plug-in
  blocked: '{place}، عند عائق',
} satisfies Partial<Messages>);
