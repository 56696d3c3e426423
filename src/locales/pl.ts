// Polish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('pl', {
  move: 'Przenieś: {label}',
  instructions: 'Naciśnij spację, aby podnieść.',
  howToMove: 'Przesuwaj strzałkami lub przyciskami „Umieść”. Spacja upuszcza, Escape anuluje.',
  picked: 'Podniesiono: {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Upuszczono: {label}, {place}.',
  canceled: 'Nie przeniesiono: {label}, {place}.',
  removed: 'Usunięto: {label}.',
  remove: 'Usuń: {label}',
  offset: 'x {x}, y {y}',
  position: 'pozycja {position} z {total}, {container}',
  swap: '{place}, zamiana z elementem {target}',
  list: 'lista',
  zone: 'obszar upuszczania',
  full: '{container}: brak miejsca.',
  refused: '{container}: nie można tu umieścić elementu {label}.',
  placeBefore: 'Umieść przed elementem {label}',
  swapWith: 'Zamień z elementem {label}',
  placeIn: 'Umieść tutaj: {label}',
  required: 'Dodaj co najmniej jeden element.',
  tooFew: {
    one: 'Potrzebny jest co najmniej {min} element.',
    few: 'Potrzebne są co najmniej {min} elementy.',
    many: 'Potrzeba co najmniej {min} elementów.',
    other: 'Potrzeba co najmniej {min} elementu.',
  },

  // The select plug-in
  selected: 'Zaznaczono.',
  selectInstructions: 'Naciśnij Control i spację, aby zaznaczyć kilka.',
  selectionAdded: 'Zaznaczono: {label}, łącznie {count}.',
  selectionRemoved: 'Odznaczono: {label}, łącznie zaznaczonych: {count}.',
  selectionCleared: 'Nic nie jest zaznaczone.',
  selectionCount: {
    one: 'Zaznaczono {count} element.',
    few: 'Zaznaczono {count} elementy.',
    many: 'Zaznaczono {count} elementów.',
    other: 'Zaznaczono {count} elementu.',
  },
  together: {
    one: '{place}, i jeszcze {count} element',
    few: '{place}, i jeszcze {count} elementy',
    many: '{place}, i jeszcze {count} elementów',
    other: '{place}, i jeszcze {count} elementu',
  },

  // The history plug-in
  undone: 'Cofnięto przeniesienie elementu {label}.',
  redone: 'Ponowiono przeniesienie elementu {label}.',
  nothingToUndo: 'Nie ma nic do cofnięcia.',
  nothingToRedo: 'Nie ma nic do ponowienia.',

  // The tree plug-in
  level: '{place}, poziom {level}',
  inside: 'wewnątrz elementu {target}, {place}',

  // The native plug-in
  chooseFiles: 'Wybierz pliki',
  filesAdded: {
    one: 'Dodano {count} plik.',
    few: 'Dodano {count} pliki.',
    many: 'Dodano {count} plików.',
    other: 'Dodano {count} pliku.',
  },
  filesRejected: 'Nie przyjęto: {names}.',
  tooManyFiles: {
    one: 'Niczego nie dodano: naraz można upuścić najwyżej {limit} plik.',
    few: 'Niczego nie dodano: naraz można upuścić najwyżej {limit} pliki.',
    many: 'Niczego nie dodano: naraz można upuścić najwyżej {limit} plików.',
    other: 'Niczego nie dodano: naraz można upuścić najwyżej {limit} pliku.',
  },
  textAdded: 'Dodano tekst.',
  copied: 'Skopiowano: {label}.',

  // The snap plug-in
  dockedTop: '{place}, zadokowano u góry',
  dockedRight: '{place}, zadokowano po prawej',
  dockedBottom: '{place}, zadokowano u dołu',
  dockedLeft: '{place}, zadokowano po lewej',
  snapped: '{place}, przyciągnięto do obiektu {target}',
  snapTarget: 'bez nazwy',
  alignedLeft: '{place}, lewa krawędź w linii z obiektem {target}',
  alignedRight: '{place}, prawa krawędź w linii z obiektem {target}',
  alignedTop: '{place}, górna krawędź w linii z obiektem {target}',
  alignedBottom: '{place}, dolna krawędź w linii z obiektem {target}',
  centeredHorizontally: '{place}, wyśrodkowano w poziomie względem obiektu {target}',
  centeredVertically: '{place}, wyśrodkowano w pionie względem obiektu {target}',

  // The physics plug-in
  blocked: '{place}, przy przeszkodzie',

  // The menu plug-in
  menuInstructions: 'Naciśnij spację, aby otworzyć menu przenoszenia.',
  moveUp: 'Przenieś w górę',
  moveDown: 'Przenieś w dół',
  moveLeft: 'Przenieś w lewo',
  moveRight: 'Przenieś w prawo',
  moveToTop: 'Przenieś na samą górę',
  moveToBottom: 'Przenieś na sam dół',
  moveFarLeft: 'Przenieś do lewej krawędzi',
  moveFarRight: 'Przenieś do prawej krawędzi',
  moveTo: 'Przenieś do: {container}',
  pickUp: 'Podnieś',
  noMoves: 'Nie ma dokąd przenieść',

  // The resize plug-in
  resizeInstructions: 'Potem Shift ze strzałką zmienia rozmiar.',
  resized: 'rozmiar w pikselach {width} na {height}, {place}',
  wider: 'Zwiększ szerokość',
  narrower: 'Zmniejsz szerokość',
  taller: 'Zwiększ wysokość',
  shorter: 'Zmniejsz wysokość',

  // The rotate plug-in
  rotateInstructions: 'Potem klawisze Page Up i Page Down obracają.',
  rotated: 'obrót o {angle}°, {place}',
  rotateClockwise: 'Obróć w prawo',
  rotateCounterclockwise: 'Obróć w lewo',

  // The spring plug-in
  atSpring: 'na elemencie {target}, który po chwili się otworzy',
  springOpened: 'Otwarto: {target}. Naciśnij Tab, aby przejść dalej.',
  openSpring: 'Otwórz: {target}',

  // The combine plug-in
  onto: 'na element {target}',
  dropOnto: 'Upuść na element {label}',

  // The table-columns plug-in
  withColumns: '{place}, a wraz z nią: {others}',

  // The tiles plug-in
  tileCell: 'kolumna {column}, wiersz {row}, {container}',
  tileSize: 'rozmiar w komórkach {columns} na {rows}, {place}',
  tileOnto: 'Umieść w miejscu elementu {label}',
  tileUp: 'O komórkę w górę',
  tileDown: 'O komórkę w dół',
  tileLeft: 'O komórkę w lewo',
  tileRight: 'O komórkę w prawo',
} satisfies Partial<Messages>);
