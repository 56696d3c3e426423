// European Portuguese, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('pt-PT', {
  move: 'Mover {label}',
  instructions: 'Prima Espaço para agarrar.',
  howToMove: 'Mova com as setas ou os botões Colocar. Espaço larga, Esc cancela.',
  picked: 'Agarrou {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Largou {label}, {place}.',
  canceled: 'Não se moveu: {label}, {place}.',
  removed: 'Removeu {label}.',
  remove: 'Remover {label}',
  offset: 'x {x}, y {y}',
  position: 'posição {position} de {total} em {container}',
  swap: '{place}, troca com {target}',
  list: 'lista',
  zone: 'área de destino',
  full: 'Já não há espaço em {container}.',
  refused: 'Não é possível colocar {label} em {container}.',
  placeBefore: 'Colocar antes de {label}',
  swapWith: 'Trocar com {label}',
  placeIn: 'Colocar em {label}',
  required: 'Adicione pelo menos um item.',
  tooFew: {
    one: 'É necessário pelo menos um item.',
    other: 'São necessários pelo menos {min} itens.',
  },

  // The select plug-in
  selected: 'Selecionado.',
  selectInstructions: 'Prima Control e Espaço para selecionar vários.',
  selectionAdded: 'Selecionou {label}, {count} no total.',
  selectionRemoved: 'Desmarcou {label}, {count} no total.',
  selectionCleared: 'Nada selecionado.',
  selectionCount: {
    one: 'Um item selecionado.',
    other: '{count} itens selecionados.',
  },
  together: '{place}, com mais {count}',

  // The history plug-in
  undone: 'Movimento de {label} anulado.',
  redone: 'Movimento de {label} refeito.',
  nothingToUndo: 'Nada para anular.',
  nothingToRedo: 'Nada para refazer.',

  // The tree plug-in
  level: '{place}, nível {level}',
  inside: 'dentro de {target}, {place}',

  // The native plug-in
  chooseFiles: 'Escolher ficheiros',
  filesAdded: {
    one: 'Um ficheiro adicionado.',
    other: '{count} ficheiros adicionados.',
  },
  filesRejected: 'Ficheiros recusados: {names}.',
  tooManyFiles: 'Nada foi adicionado: o máximo é de {limit} ficheiros de cada vez.',
  textAdded: 'Texto adicionado.',
  copied: 'Copiou {label}.',

  // The snap plug-in
  dockedTop: '{place}, na margem superior',
  dockedRight: '{place}, na margem direita',
  dockedBottom: '{place}, na margem inferior',
  dockedLeft: '{place}, na margem esquerda',
  snapped: '{place}, alinhado com {target}',
  snapTarget: 'um alvo',
  alignedLeft: '{place}, lado esquerdo alinhado com {target}',
  alignedRight: '{place}, lado direito alinhado com {target}',
  alignedTop: '{place}, lado superior alinhado com {target}',
  alignedBottom: '{place}, lado inferior alinhado com {target}',
  centeredHorizontally: '{place}, centrado na horizontal com {target}',
  centeredVertically: '{place}, centrado na vertical com {target}',

  // The physics plug-in
  blocked: '{place}, contra um obstáculo',

  // The menu plug-in
  menuInstructions: 'Prima Espaço para abrir o menu de movimentos.',
  moveUp: 'Mover para cima',
  moveDown: 'Mover para baixo',
  moveLeft: 'Mover para a esquerda',
  moveRight: 'Mover para a direita',
  moveToTop: 'Mover para o topo',
  moveToBottom: 'Mover para o fundo',
  moveFarLeft: 'Mover para a ponta esquerda',
  moveFarRight: 'Mover para a ponta direita',
  moveTo: 'Mover para {container}',
  pickUp: 'Agarrar',
  noMoves: 'Não há para onde mover',

  // The resize plug-in
  resizeInstructions: 'Depois, Shift com uma seta redimensiona.',
  resized: '{width} por {height} píxeis, {place}',
  wider: 'Aumentar a largura',
  narrower: 'Diminuir a largura',
  taller: 'Aumentar a altura',
  shorter: 'Diminuir a altura',

  // The rotate plug-in
  rotateInstructions: 'Depois, rode com Page Up e Page Down.',
  rotated: 'rotação de {angle}°, {place}',
  rotateClockwise: 'Rodar para a direita',
  rotateCounterclockwise: 'Rodar para a esquerda',

  // The spring plug-in
  atSpring: 'sobre {target}, que se abre se aguardar',
  springOpened: 'Abriu {target}. Prima Tab para continuar.',
  openSpring: 'Abrir {target}',

  // The combine plug-in
  onto: 'sobre {target}',
  dropOnto: 'Largar sobre {label}',

  // The table-columns plug-in
  withColumns: '{place}, juntamente com {others}',

  // The tiles plug-in
  tileCell: 'coluna {column}, linha {row} em {container}',
  tileSize: '{columns} por {rows} células, {place}',
  tileOnto: 'Colocar no lugar de {label}',
  tileUp: 'Uma célula para cima',
  tileDown: 'Uma célula para baixo',
  tileLeft: 'Uma célula para a esquerda',
  tileRight: 'Uma célula para a direita',
} satisfies Partial<Messages>);
