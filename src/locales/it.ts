// Italian, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('it', {
  move: 'Sposta {label}',
  instructions: 'Premi Spazio per prendere.',
  howToMove: 'Sposta con le frecce o i pulsanti Posiziona. Spazio rilascia, Esc annulla.',
  picked: 'Hai preso {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Hai rilasciato {label}, {place}.',
  canceled: 'Nessuno spostamento: {label}, {place}.',
  removed: 'Hai rimosso {label}.',
  remove: 'Rimuovi {label}',
  offset: 'x {x}, y {y}',
  position: 'posizione {position} di {total} in {container}',
  swap: '{place}, scambio con {target}',
  list: 'elenco',
  zone: 'area di rilascio',
  full: 'Non c’è più posto in {container}.',
  refused: 'Impossibile posizionare {label} in {container}.',
  placeBefore: 'Posiziona prima di {label}',
  swapWith: 'Scambia con {label}',
  placeIn: 'Posiziona in {label}',
  required: 'Aggiungi almeno un elemento.',
  tooFew: {
    one: 'Serve almeno un elemento.',
    other: 'Servono almeno {min} elementi.',
  },

  // The select plug-in
  selected: 'Selezionato.',
  selectInstructions: 'Premi Control e Spazio per selezionare più elementi.',
  selectionAdded: 'Hai selezionato {label}, {count} in tutto.',
  selectionRemoved: 'Hai deselezionato {label}, {count} in tutto.',
  selectionCleared: 'Nessuna selezione.',
  selectionCount: {
    one: 'Un elemento selezionato.',
    other: '{count} elementi selezionati.',
  },
  together: {
    one: '{place}, con un altro',
    other: '{place}, con altri {count}',
  },

  // The history plug-in
  undone: 'Spostamento di {label} annullato.',
  redone: 'Spostamento di {label} ripristinato.',
  nothingToUndo: 'Niente da annullare.',
  nothingToRedo: 'Niente da ripristinare.',

  // The tree plug-in
  level: '{place}, livello {level}',
  inside: 'dentro {target}, {place}',

  // The native plug-in
  chooseFiles: 'Scegli file',
  filesAdded: {
    one: 'Un file aggiunto.',
    other: '{count} file aggiunti.',
  },
  filesRejected: 'File non accettati: {names}.',
  tooManyFiles: 'Nessun file aggiunto: il massimo è {limit} alla volta.',
  textAdded: 'Testo aggiunto.',
  copied: 'Hai copiato {label}.',

  // The snap plug-in
  dockedTop: '{place}, ancorato in alto',
  dockedRight: '{place}, ancorato a destra',
  dockedBottom: '{place}, ancorato in basso',
  dockedLeft: '{place}, ancorato a sinistra',
  snapped: '{place}, agganciato a {target}',
  snapTarget: 'un oggetto',
  alignedLeft: '{place}, bordo sinistro allineato con {target}',
  alignedRight: '{place}, bordo destro allineato con {target}',
  alignedTop: '{place}, bordo superiore allineato con {target}',
  alignedBottom: '{place}, bordo inferiore allineato con {target}',
  centeredHorizontally: '{place}, centrato in orizzontale su {target}',
  centeredVertically: '{place}, centrato in verticale su {target}',

  // The physics plug-in
  blocked: '{place}, contro un ostacolo',

  // The menu plug-in
  menuInstructions: 'Premi Spazio per aprire il menu degli spostamenti.',
  moveUp: 'Sposta su',
  moveDown: 'Sposta giù',
  moveLeft: 'Sposta a sinistra',
  moveRight: 'Sposta a destra',
  moveToTop: 'Sposta in cima',
  moveToBottom: 'Sposta in fondo',
  moveFarLeft: 'Sposta tutto a sinistra',
  moveFarRight: 'Sposta tutto a destra',
  moveTo: 'Sposta in {container}',
  pickUp: 'Prendi',
  noMoves: 'Nessuno spostamento possibile',

  // The resize plug-in
  resizeInstructions: 'Poi ridimensiona con Maiusc e una freccia.',
  resized: '{width} per {height} pixel, {place}',
  wider: 'Aumenta la larghezza',
  narrower: 'Riduci la larghezza',
  taller: 'Aumenta l’altezza',
  shorter: 'Riduci l’altezza',

  // The rotate plug-in
  rotateInstructions: 'Poi ruota con Pagina su e Pagina giù.',
  rotated: 'rotazione di {angle}°, {place}',
  rotateClockwise: 'Ruota in senso orario',
  rotateCounterclockwise: 'Ruota in senso antiorario',

  // The spring plug-in
  atSpring: 'su {target}, che si apre se attendi',
  springOpened: 'Hai aperto {target}. Premi Tab per continuare.',
  openSpring: 'Apri {target}',

  // The combine plug-in
  onto: 'su {target}',
  dropOnto: 'Rilascia su {label}',

  // The table-columns plug-in
  withColumns: '{place}, insieme a {others}',

  // The tiles plug-in
  tileCell: 'colonna {column}, riga {row} in {container}',
  tileSize: '{columns} per {rows} celle, {place}',
  tileOnto: 'Metti al posto di {label}',
  tileUp: 'Una cella in su',
  tileDown: 'Una cella in giù',
  tileLeft: 'Una cella a sinistra',
  tileRight: 'Una cella a destra',
} satisfies Partial<Messages>);
