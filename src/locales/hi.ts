// Hindi, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('hi', {
  move: '{label} को खिसकाएँ',
  instructions: 'उठाने के लिए स्पेस दबाएँ।',
  howToMove: 'ऐरो कुंजियों या “रखें” बटनों से खिसकाएँ। छोड़ने के लिए स्पेस, रद्द करने के लिए एस्केप दबाएँ।',
  picked: '{label} को उठाया गया, {place}।',
  moved: '{label}, {place}।',
  dropped: '{label} को छोड़ा गया, {place}।',
  canceled: '{label} को खिसकाया नहीं गया, {place}।',
  removed: '{label} को हटाया गया।',
  remove: '{label} को हटाएँ',
  offset: 'x {x}, y {y}',
  position: '{container} में {total} में से स्थान {position}',
  swap: '{place}, {target} से अदला-बदली',
  list: 'सूची',
  zone: 'ड्रॉप क्षेत्र',
  full: '{container} में जगह नहीं है।',
  refused: '{label} को {container} में नहीं रखा जा सकता।',
  placeBefore: '{label} से पहले रखें',
  swapWith: '{label} से अदला-बदली करें',
  placeIn: '{label} में रखें',
  required: 'कम से कम एक आइटम जोड़ें।',
  tooFew: 'कम से कम {min} आइटम चाहिए।',

  // The select plug-in
  selected: 'चुना गया।',
  selectInstructions: 'कई आइटम चुनने के लिए कंट्रोल और स्पेस दबाएँ।',
  selectionAdded: '{label} को चुना गया, कुल {count}।',
  selectionRemoved: '{label} का चयन हटाया गया, कुल {count}।',
  selectionCleared: 'कुछ नहीं चुना गया।',
  selectionCount: {
    one: '{count} आइटम चुना गया।',
    other: '{count} आइटम चुने गए।',
  },
  together: '{place}, साथ में {count} और',

  // The history plug-in
  undone: '{label} को खिसकाना पूर्ववत किया गया।',
  redone: '{label} को फिर से खिसकाया गया।',
  nothingToUndo: 'पूर्ववत करने के लिए कुछ नहीं है।',
  nothingToRedo: 'फिर से करने के लिए कुछ नहीं है।',

  // The tree plug-in
  level: '{place}, स्तर {level}',
  inside: '{target} के अंदर, {place}',

  // The native plug-in
  chooseFiles: 'फ़ाइलें चुनें',
  filesAdded: {
    one: '{count} फ़ाइल जोड़ी गई।',
    other: '{count} फ़ाइलें जोड़ी गईं।',
  },
  filesRejected: 'स्वीकार नहीं किया गया: {names}।',
  tooManyFiles: 'कुछ नहीं जोड़ा गया: एक बार में अधिकतम {limit} फ़ाइलें छोड़ी जा सकती हैं।',
  textAdded: 'टेक्स्ट जोड़ा गया।',
  copied: '{label} को कॉपी किया गया।',

  // The snap plug-in
  dockedTop: '{place}, ऊपरी किनारे पर',
  dockedRight: '{place}, दाएँ किनारे पर',
  dockedBottom: '{place}, निचले किनारे पर',
  dockedLeft: '{place}, बाएँ किनारे पर',
  snapped: '{place}, {target} से जुड़ा हुआ',
  snapTarget: 'एक लक्ष्य',
  alignedLeft: '{place}, बायाँ किनारा {target} की सीध में',
  alignedRight: '{place}, दायाँ किनारा {target} की सीध में',
  alignedTop: '{place}, ऊपरी किनारा {target} की सीध में',
  alignedBottom: '{place}, निचला किनारा {target} की सीध में',
  centeredHorizontally: '{place}, क्षैतिज रूप से {target} के बीच में',
  centeredVertically: '{place}, लंबवत रूप से {target} के बीच में',

  // The physics plug-in
  blocked: '{place}, रुकावट से सटा हुआ',

  // The menu plug-in
  menuInstructions: 'खिसकाने का मेन्यू खोलने के लिए स्पेस दबाएँ।',
  moveUp: 'ऊपर ले जाएँ',
  moveDown: 'नीचे ले जाएँ',
  moveLeft: 'बाएँ ले जाएँ',
  moveRight: 'दाएँ ले जाएँ',
  moveToTop: 'सबसे ऊपर ले जाएँ',
  moveToBottom: 'सबसे नीचे ले जाएँ',
  moveFarLeft: 'सबसे बाएँ ले जाएँ',
  moveFarRight: 'सबसे दाएँ ले जाएँ',
  moveTo: '{container} में ले जाएँ',
  pickUp: 'उठाएँ',
  noMoves: 'ले जाने के लिए कोई जगह नहीं',

  // The resize plug-in
  resizeInstructions: 'फिर शिफ़्ट और ऐरो कुंजी से आकार बदलें।',
  resized: '{width} गुणा {height} पिक्सेल, {place}',
  wider: 'चौड़ाई बढ़ाएँ',
  narrower: 'चौड़ाई घटाएँ',
  taller: 'ऊँचाई बढ़ाएँ',
  shorter: 'ऊँचाई घटाएँ',

  // The rotate plug-in
  rotateInstructions: 'फिर पेज अप और पेज डाउन से घुमाएँ।',
  rotated: '{angle}° घुमाया गया, {place}',
  rotateClockwise: 'घड़ी की दिशा में घुमाएँ',
  rotateCounterclockwise: 'घड़ी की उलटी दिशा में घुमाएँ',

  // The spring plug-in
  atSpring: '{target} पर, खोलने के लिए थोड़ा रुकें',
  springOpened: '{target} को खोला गया। आगे बढ़ने के लिए टैब दबाएँ।',
  openSpring: '{target} खोलें',

  // The combine plug-in
  onto: '{target} पर',
  dropOnto: '{label} पर छोड़ें',

  // The table-columns plug-in
  withColumns: '{place}, {others} के साथ',

  // The tiles plug-in
  tileCell: '{container} में कॉलम {column}, पंक्ति {row}',
  tileSize: '{columns} गुणा {rows} सेल, {place}',
  tileOnto: '{label} की जगह पर रखें',
  tileUp: 'एक सेल ऊपर',
  tileDown: 'एक सेल नीचे',
  tileLeft: 'एक सेल बाएँ',
  tileRight: 'एक सेल दाएँ',
} satisfies Partial<Messages>);
