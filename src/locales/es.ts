// Spanish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('es', {
  move: 'Mover {label}',
  instructions: 'Pulsa Espacio para levantar.',
  howToMove: 'Mueve con las flechas o los botones Colocar. Espacio suelta, Escape cancela.',
  picked: 'Has levantado {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Has soltado {label}, {place}.',
  canceled: 'No se ha movido: {label}, {place}.',
  removed: 'Has quitado {label}.',
  remove: 'Quitar {label}',
  offset: 'x {x}, y {y}',
  position: 'posición {position} de {total} en {container}',
  swap: '{place}, intercambio con {target}',
  list: 'la lista',
  zone: 'la zona de destino',
  full: 'No queda sitio en {container}.',
  refused: 'No se puede colocar {label} en {container}.',
  placeBefore: 'Colocar antes de {label}',
  swapWith: 'Intercambiar con {label}',
  placeIn: 'Colocar en {label}',
  required: 'Añade al menos un elemento.',
  tooFew: 'Se necesitan al menos {min} elementos.',

  // The select plug-in
  selected: 'Seleccionado.',
  selectInstructions: 'Pulsa Control y Espacio para seleccionar varios.',
  selectionAdded: 'Has seleccionado {label}, {count} en total.',
  selectionRemoved: 'Has deseleccionado {label}, {count} en total.',
  selectionCleared: 'No hay nada seleccionado.',
  selectionCount: {
    one: 'Un elemento seleccionado.',
    other: '{count} elementos seleccionados.',
  },
  together: '{place}, con {count} más',

  // The history plug-in
  undone: 'Se ha deshecho el movimiento de {label}.',
  redone: 'Se ha rehecho el movimiento de {label}.',
  nothingToUndo: 'No hay nada que deshacer.',
  nothingToRedo: 'No hay nada que rehacer.',

  // The tree plug-in
  level: '{place}, nivel {level}',
  inside: 'dentro de {target}, {place}',

  // The native plug-in
  chooseFiles: 'Elegir archivos',
  filesAdded: {
    one: 'Un archivo añadido.',
    other: '{count} archivos añadidos.',
  },
  filesRejected: 'Archivos rechazados: {names}.',
  tooManyFiles: 'No se ha añadido nada: el máximo es de {limit} archivos a la vez.',
  textAdded: 'Texto añadido.',
  copied: 'Has copiado {label}.',

  // The snap plug-in
  dockedTop: '{place}, en el borde superior',
  dockedRight: '{place}, en el borde derecho',
  dockedBottom: '{place}, en el borde inferior',
  dockedLeft: '{place}, en el borde izquierdo',
  snapped: '{place}, encaja en {target}',
  snapTarget: 'un destino',
  alignedLeft: '{place}, borde izquierdo alineado con {target}',
  alignedRight: '{place}, borde derecho alineado con {target}',
  alignedTop: '{place}, borde superior alineado con {target}',
  alignedBottom: '{place}, borde inferior alineado con {target}',
  centeredHorizontally: '{place}, centrado horizontalmente con {target}',
  centeredVertically: '{place}, centrado verticalmente con {target}',

  // The physics plug-in
  blocked: '{place}, contra un obstáculo',

  // The menu plug-in
  menuInstructions: 'Pulsa Espacio para abrir el menú de movimientos.',
  moveUp: 'Mover hacia arriba',
  moveDown: 'Mover hacia abajo',
  moveLeft: 'Mover a la izquierda',
  moveRight: 'Mover a la derecha',
  moveToTop: 'Mover arriba del todo',
  moveToBottom: 'Mover abajo del todo',
  moveFarLeft: 'Mover al extremo izquierdo',
  moveFarRight: 'Mover al extremo derecho',
  moveTo: 'Mover a {container}',
  pickUp: 'Levantar',
  noMoves: 'No hay adónde moverlo',

  // The resize plug-in
  resizeInstructions: 'Después, Mayús y una flecha cambian el tamaño.',
  resized: '{width} por {height} píxeles, {place}',
  wider: 'Aumentar el ancho',
  narrower: 'Reducir el ancho',
  taller: 'Aumentar la altura',
  shorter: 'Reducir la altura',

  // The rotate plug-in
  rotateInstructions: 'Después, gira con Re Pág y Av Pág.',
  rotated: 'giro de {angle}°, {place}',
  rotateClockwise: 'Girar a la derecha',
  rotateCounterclockwise: 'Girar a la izquierda',

  // The spring plug-in
  atSpring: 'sobre {target}, que se abre si esperas',
  springOpened: 'Has abierto {target}. Pulsa Tab para seguir.',
  openSpring: 'Abrir {target}',

  // The combine plug-in
  onto: 'sobre {target}',
  dropOnto: 'Soltar sobre {label}',

  // The table-columns plug-in
  withColumns: '{place}, junto con {others}',

  // The tiles plug-in
  tileCell: 'columna {column}, fila {row} en {container}',
  tileSize: '{columns} por {rows} celdas, {place}',
  tileOnto: 'Colocar en el lugar de {label}',
  tileUp: 'Una celda hacia arriba',
  tileDown: 'Una celda hacia abajo',
  tileLeft: 'Una celda a la izquierda',
  tileRight: 'Una celda a la derecha',
} satisfies Partial<Messages>);
