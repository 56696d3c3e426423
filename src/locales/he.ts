// Hebrew, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('he', {
  move: 'העברת {label}',
  instructions: 'יש להקיש על רווח כדי להרים.',
  howToMove: 'מזיזים במקשי החצים או בלחצני ההצבה. רווח לשחרור, Escape לביטול.',
  picked: 'הרמת את {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'שחררת את {label}, {place}.',
  canceled: 'לא בוצעה העברה: {label}, {place}.',
  removed: 'הסרת את {label}.',
  remove: 'הסרת {label}',
  offset: 'אופקי {x}, אנכי {y}',
  position: 'מיקום {position} מתוך {total}, {container}',
  swap: '{place}, החלפה עם {target}',
  list: 'הרשימה',
  zone: 'אזור השחרור',
  full: 'אין עוד מקום בתוך {container}.',
  refused: 'אי אפשר להציב את {label} בתוך {container}.',
  placeBefore: 'הצבה לפני {label}',
  swapWith: 'החלפה עם {label}',
  placeIn: 'הצבה בתוך {label}',
  required: 'יש להוסיף לפחות פריט אחד.',
  tooFew: {
    one: 'נדרש לפחות פריט אחד.',
    two: 'נדרשים לפחות שני פריטים.',
    other: 'נדרשים לפחות {min} פריטים.',
  },

  // The select plug-in
  selected: 'נבחר.',
  selectInstructions: 'יש להקיש על Control ורווח כדי לבחור כמה פריטים.',
  selectionAdded: 'בחרת את {label}, {count} בסך הכול.',
  selectionRemoved: 'ביטלת את הבחירה של {label}, {count} בסך הכול.',
  selectionCleared: 'לא נבחר דבר.',
  selectionCount: {
    one: 'נבחר פריט אחד.',
    two: 'נבחרו שני פריטים.',
    other: 'נבחרו {count} פריטים.',
  },
  together: {
    one: '{place}, עם פריט נוסף',
    two: '{place}, עם שני פריטים נוספים',
    other: '{place}, עם {count} פריטים נוספים',
  },

  // The history plug-in
  undone: 'ההעברה של {label} בוטלה.',
  redone: 'ההעברה של {label} בוצעה שוב.',
  nothingToUndo: 'אין מה לבטל.',
  nothingToRedo: 'אין מה לבצע שוב.',

  // The tree plug-in
  level: '{place}, רמה {level}',
  inside: 'בתוך {target}, {place}',

  // The native plug-in
  chooseFiles: 'בחירת קבצים',
  filesAdded: {
    one: 'נוסף קובץ אחד.',
    two: 'נוספו שני קבצים.',
    other: 'נוספו {count} קבצים.',
  },
  filesRejected: 'לא התקבלו: {names}.',
  tooManyFiles: 'לא נוסף דבר: אפשר לשחרר עד {limit} קבצים בכל פעם.',
  textAdded: 'הטקסט נוסף.',
  copied: 'העתקת את {label}.',

  // The snap plug-in
  dockedTop: '{place}, בעגינה למעלה',
  dockedRight: '{place}, בעגינה מימין',
  dockedBottom: '{place}, בעגינה למטה',
  dockedLeft: '{place}, בעגינה משמאל',
  snapped: '{place}, בהצמדה אל {target}',
  snapTarget: 'יעד',
  alignedLeft: '{place}, הקצה השמאלי בקו אחד עם {target}',
  alignedRight: '{place}, הקצה הימני בקו אחד עם {target}',
  alignedTop: '{place}, הקצה העליון בקו אחד עם {target}',
  alignedBottom: '{place}, הקצה התחתון בקו אחד עם {target}',
  centeredHorizontally: '{place}, במרכוז אופקי מול {target}',
  centeredVertically: '{place}, במרכוז אנכי מול {target}',

  // The physics plug-in
  blocked: '{place}, בצמוד למכשול',

  // The menu plug-in
  menuInstructions: 'יש להקיש על רווח לפתיחת תפריט ההעברה.',
  moveUp: 'העברה למעלה',
  moveDown: 'העברה למטה',
  moveLeft: 'העברה שמאלה',
  moveRight: 'העברה ימינה',
  moveToTop: 'העברה לקצה העליון',
  moveToBottom: 'העברה לקצה התחתון',
  moveFarLeft: 'העברה לקצה השמאלי',
  moveFarRight: 'העברה לקצה הימני',
  moveTo: 'העברה אל {container}',
  pickUp: 'הרמה',
  noMoves: 'אין לאן להעביר',

  // The resize plug-in
  resizeInstructions: 'לאחר מכן משנים גודל בעזרת Shift ומקש חץ.',
  resized: '{width} על {height} פיקסלים, {place}',
  wider: 'הגדלת הרוחב',
  narrower: 'הקטנת הרוחב',
  taller: 'הגדלת הגובה',
  shorter: 'הקטנת הגובה',

  // The rotate plug-in
  rotateInstructions: 'לאחר מכן מסובבים בעזרת Page Up או Page Down.',
  rotated: 'סיבוב של {angle}°, {place}',
  rotateClockwise: 'סיבוב עם כיוון השעון',
  rotateCounterclockwise: 'סיבוב נגד כיוון השעון',

  // The spring plug-in
  atSpring: 'על {target}, יש להמתין לפתיחה',
  springOpened: 'פתחת את {target}. יש להקיש על Tab כדי להמשיך.',
  openSpring: 'פתיחת {target}',

  // The combine plug-in
  onto: 'על {target}',
  dropOnto: 'שחרור על {label}',

  // The table-columns plug-in
  withColumns: '{place}, יחד עם {others}',

  // The tiles plug-in
  tileCell: 'עמודה {column}, שורה {row}, {container}',
  tileSize: '{columns} על {rows} תאים, {place}',
  tileOnto: 'הצבה במקום של {label}',
  tileUp: 'תא אחד למעלה',
  tileDown: 'תא אחד למטה',
  tileLeft: 'תא אחד שמאלה',
  tileRight: 'תא אחד ימינה',
} satisfies Partial<Messages>);
