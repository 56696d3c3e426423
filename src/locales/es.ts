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
  filesAdded: 'Archivos añadidos: {count}.',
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

  // The physics plug-in
  blocked: '{place}, contra un obstáculo',
} satisfies Partial<Messages>);
