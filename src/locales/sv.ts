// Swedish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('sv', {
  move: 'Flytta {label}',
  instructions: 'Tryck på blanksteg för att plocka upp.',
  howToMove: 'Flytta med piltangenterna eller Placera-knapparna. Blanksteg släpper, Escape avbryter.',
  picked: 'Plockade upp {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Släppte {label}, {place}.',
  canceled: 'Flyttades inte: {label}, {place}.',
  removed: '{label} har tagits bort.',
  remove: 'Ta bort {label}',
  offset: 'x {x}, y {y}',
  position: 'plats {position} av {total} i {container}',
  swap: '{place}, byt plats med {target}',
  list: 'listan',
  zone: 'släppområdet',
  full: 'Det finns inte mer plats i {container}.',
  refused: '{label} kan inte placeras i {container}.',
  placeBefore: 'Placera före {label}',
  swapWith: 'Byt plats med {label}',
  placeIn: 'Placera i {label}',
  required: 'Lägg till minst ett objekt.',
  tooFew: 'Det krävs minst {min} objekt.',

  // The select plug-in
  selected: 'Markerat.',
  selectInstructions: 'Tryck på Control och blanksteg för att markera flera.',
  selectionAdded: '{label} har markerats, {count} totalt.',
  selectionRemoved: '{label} har avmarkerats, {count} totalt.',
  selectionCleared: 'Inget är markerat.',
  selectionCount: {
    one: '{count} markerat objekt.',
    other: '{count} markerade objekt.',
  },
  together: '{place}, tillsammans med ytterligare {count}',

  // The history plug-in
  undone: 'Flytten av {label} har ångrats.',
  redone: 'Flytten av {label} har gjorts om.',
  nothingToUndo: 'Inget att ångra.',
  nothingToRedo: 'Inget att göra om.',

  // The tree plug-in
  level: '{place}, nivå {level}',
  inside: 'inuti {target}, {place}',

  // The native plug-in
  chooseFiles: 'Välj filer',
  filesAdded: {
    one: '{count} fil har lagts till.',
    other: '{count} filer har lagts till.',
  },
  filesRejected: 'Godtogs inte: {names}.',
  tooManyFiles: {
    one: 'Inget lades till: du kan släppa högst {limit} fil åt gången.',
    other: 'Inget lades till: du kan släppa högst {limit} filer åt gången.',
  },
  textAdded: 'Texten har lagts till.',
  copied: '{label} har kopierats.',

  // The snap plug-in
  dockedTop: '{place}, dockat upptill',
  dockedRight: '{place}, dockat till höger',
  dockedBottom: '{place}, dockat nedtill',
  dockedLeft: '{place}, dockat till vänster',
  snapped: '{place}, fäst vid {target}',
  snapTarget: 'ett mål',
  alignedLeft: '{place}, vänsterkanten i linje med {target}',
  alignedRight: '{place}, högerkanten i linje med {target}',
  alignedTop: '{place}, överkanten i linje med {target}',
  alignedBottom: '{place}, nederkanten i linje med {target}',
  centeredHorizontally: '{place}, centrerat vågrätt mot {target}',
  centeredVertically: '{place}, centrerat lodrätt mot {target}',

  // The physics plug-in
  blocked: '{place}, mot ett hinder',

  // The menu plug-in
  menuInstructions: 'Tryck på blanksteg för att öppna flyttmenyn.',
  moveUp: 'Flytta uppåt',
  moveDown: 'Flytta nedåt',
  moveLeft: 'Flytta åt vänster',
  moveRight: 'Flytta åt höger',
  moveToTop: 'Flytta högst upp',
  moveToBottom: 'Flytta längst ned',
  moveFarLeft: 'Flytta längst till vänster',
  moveFarRight: 'Flytta längst till höger',
  moveTo: 'Flytta till {container}',
  pickUp: 'Plocka upp',
  noMoves: 'Ingenstans att flytta',

  // The resize plug-in
  resizeInstructions: 'Sedan ändrar du storlek med Skift och en piltangent.',
  resized: '{width} gånger {height} pixlar, {place}',
  wider: 'Gör bredare',
  narrower: 'Gör smalare',
  taller: 'Gör högre',
  shorter: 'Gör lägre',

  // The rotate plug-in
  rotateInstructions: 'Sedan roterar du med Page Up och Page Down.',
  rotated: 'roterat {angle}°, {place}',
  rotateClockwise: 'Rotera medurs',
  rotateCounterclockwise: 'Rotera moturs',

  // The spring plug-in
  atSpring: 'på {target}, som öppnas om du väntar',
  springOpened: '{target} har öppnats. Tryck på Tabb för att fortsätta.',
  openSpring: 'Öppna {target}',

  // The combine plug-in
  onto: 'ovanpå {target}',
  dropOnto: 'Släpp ovanpå {label}',

  // The table-columns plug-in
  withColumns: '{place}, tillsammans med {others}',

  // The tiles plug-in
  tileCell: 'kolumn {column}, rad {row} i {container}',
  tileSize: '{columns} gånger {rows} rutor, {place}',
  tileOnto: 'Placera där {label} är',
  tileUp: 'En ruta uppåt',
  tileDown: 'En ruta nedåt',
  tileLeft: 'En ruta åt vänster',
  tileRight: 'En ruta åt höger',
} satisfies Partial<Messages>);
