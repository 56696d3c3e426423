// Greek, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('el', {
  move: 'Μετακίνηση: {label}',
  instructions: 'Πατήστε το πλήκτρο διαστήματος για να το σηκώσετε.',
  howToMove: 'Μετακινήστε με τα βέλη ή τα κουμπιά «Τοποθέτηση». Διάστημα για απόθεση, Escape για ακύρωση.',
  picked: 'Σηκώσατε: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Αφήσατε: {label}, {place}.',
  canceled: 'Δεν μετακινήθηκε: {label}, {place}.',
  removed: 'Αφαιρέθηκε: {label}.',
  remove: 'Αφαίρεση: {label}',
  offset: 'x {x}, y {y}',
  position: 'θέση {position} από {total}, {container}',
  swap: '{place}, ανταλλαγή με {target}',
  list: 'λίστα',
  zone: 'περιοχή απόθεσης',
  full: '{container}: δεν υπάρχει χώρος.',
  refused: '{container}: δεν δέχεται το στοιχείο {label}.',
  placeBefore: 'Τοποθέτηση πριν από {label}',
  swapWith: 'Ανταλλαγή με {label}',
  placeIn: 'Τοποθέτηση σε {label}',
  required: 'Προσθέστε τουλάχιστον ένα στοιχείο.',
  tooFew: {
    one: 'Χρειάζεται τουλάχιστον ένα στοιχείο.',
    other: 'Χρειάζονται τουλάχιστον {min} στοιχεία.',
  },

  // The select plug-in
  selected: 'Επιλεγμένο.',
  selectInstructions: 'Πατήστε Control και διάστημα για να επιλέξετε πολλά.',
  selectionAdded: 'Επιλέχθηκε: {label}, {count} συνολικά.',
  selectionRemoved: 'Αποεπιλέχθηκε: {label}, {count} συνολικά.',
  selectionCleared: 'Δεν έχει επιλεγεί τίποτα.',
  selectionCount: {
    one: 'Επιλέχθηκε ένα στοιχείο.',
    other: 'Επιλέχθηκαν {count} στοιχεία.',
  },
  together: '{place}, μαζί με {count} ακόμη',

  // The history plug-in
  undone: 'Αναιρέθηκε η μετακίνηση του στοιχείου {label}.',
  redone: 'Επαναλήφθηκε η μετακίνηση του στοιχείου {label}.',
  nothingToUndo: 'Δεν υπάρχει κάτι για αναίρεση.',
  nothingToRedo: 'Δεν υπάρχει κάτι για επανάληψη.',

  // The tree plug-in
  level: '{place}, επίπεδο {level}',
  inside: 'μέσα σε {target}, {place}',

  // The native plug-in
  chooseFiles: 'Επιλογή αρχείων',
  filesAdded: {
    one: 'Προστέθηκε ένα αρχείο.',
    other: 'Προστέθηκαν {count} αρχεία.',
  },
  filesRejected: 'Δεν έγιναν δεκτά: {names}.',
  tooManyFiles: 'Δεν προστέθηκε τίποτα: επιτρέπονται έως {limit} αρχεία κάθε φορά.',
  textAdded: 'Προστέθηκε κείμενο.',
  copied: 'Αντιγράφηκε: {label}.',

  // The snap plug-in
  dockedTop: '{place}, στο επάνω άκρο',
  dockedRight: '{place}, στο δεξί άκρο',
  dockedBottom: '{place}, στο κάτω άκρο',
  dockedLeft: '{place}, στο αριστερό άκρο',
  snapped: '{place}, κούμπωσε σε {target}',
  snapTarget: 'έναν στόχο',
  alignedLeft: '{place}, αριστερή πλευρά σε ευθεία με {target}',
  alignedRight: '{place}, δεξιά πλευρά σε ευθεία με {target}',
  alignedTop: '{place}, επάνω πλευρά σε ευθεία με {target}',
  alignedBottom: '{place}, κάτω πλευρά σε ευθεία με {target}',
  centeredHorizontally: '{place}, κεντραρισμένο οριζόντια ως προς {target}',
  centeredVertically: '{place}, κεντραρισμένο κατακόρυφα ως προς {target}',

  // The physics plug-in
  blocked: '{place}, σε επαφή με εμπόδιο',

  // The menu plug-in
  menuInstructions: 'Πατήστε το πλήκτρο διαστήματος για το μενού μετακίνησης.',
  moveUp: 'Μετακίνηση επάνω',
  moveDown: 'Μετακίνηση κάτω',
  moveLeft: 'Μετακίνηση αριστερά',
  moveRight: 'Μετακίνηση δεξιά',
  moveToTop: 'Μετακίνηση στην κορυφή',
  moveToBottom: 'Μετακίνηση στο τέλος',
  moveFarLeft: 'Μετακίνηση στο αριστερό άκρο',
  moveFarRight: 'Μετακίνηση στο δεξί άκρο',
  moveTo: 'Μετακίνηση σε {container}',
  pickUp: 'Σήκωμα',
  noMoves: 'Δεν υπάρχει διαθέσιμη θέση',

  // The resize plug-in
  resizeInstructions: 'Έπειτα αλλάξτε το μέγεθος με Shift και ένα βέλος.',
  resized: '{width} επί {height} pixel, {place}',
  wider: 'Αύξηση πλάτους',
  narrower: 'Μείωση πλάτους',
  taller: 'Αύξηση ύψους',
  shorter: 'Μείωση ύψους',

  // The rotate plug-in
  rotateInstructions: 'Έπειτα περιστρέψτε με Page Up και Page Down.',
  rotated: 'περιστροφή {angle}°, {place}',
  rotateClockwise: 'Περιστροφή δεξιόστροφα',
  rotateCounterclockwise: 'Περιστροφή αριστερόστροφα',

  // The spring plug-in
  atSpring: 'πάνω σε {target}, που ανοίγει αν περιμένετε',
  springOpened: 'Άνοιξε: {target}. Πατήστε Tab για να συνεχίσετε.',
  openSpring: 'Άνοιγμα: {target}',

  // The combine plug-in
  onto: 'πάνω σε {target}',
  dropOnto: 'Απόθεση πάνω σε {label}',

  // The table-columns plug-in
  withColumns: '{place}, μαζί με {others}',

  // The tiles plug-in
  tileCell: 'στήλη {column}, γραμμή {row}, {container}',
  tileSize: '{columns} επί {rows} κελιά, {place}',
  tileOnto: 'Τοποθέτηση στη θέση του στοιχείου {label}',
  tileUp: 'Ένα κελί επάνω',
  tileDown: 'Ένα κελί κάτω',
  tileLeft: 'Ένα κελί αριστερά',
  tileRight: 'Ένα κελί δεξιά',
} satisfies Partial<Messages>);
