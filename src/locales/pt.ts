// Brazilian Portuguese, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('pt', {
  move: 'Mover {label}',
  instructions: 'Pressione Espaço para pegar.',
  howToMove: 'Mova com as setas ou os botões Colocar. Espaço solta, Esc cancela.',
  picked: 'Pegou {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Soltou {label}, {place}.',
  canceled: 'Não se moveu: {label}, {place}.',
  removed: 'Removeu {label}.',
  remove: 'Remover {label}',
  offset: 'x {x}, y {y}',
  position: 'posição {position} de {total} em {container}',
  swap: '{place}, troca com {target}',
  list: 'lista',
  zone: 'área de destino',
  full: 'Não há mais espaço em {container}.',
  refused: 'Não é possível colocar {label} em {container}.',
  placeBefore: 'Colocar antes de {label}',
  swapWith: 'Trocar com {label}',
  placeIn: 'Colocar em {label}',
  required: 'Adicione pelo menos um item.',
  tooFew: 'São necessários pelo menos {min} itens.',

  // The select plug-in
  selected: 'Selecionado.',
  selectInstructions: 'Pressione Control e Espaço para selecionar vários.',
  selectionAdded: 'Selecionou {label}, {count} no total.',
  selectionRemoved: 'Desmarcou {label}, {count} no total.',
  selectionCleared: 'Nada selecionado.',
  selectionCount: 'Itens selecionados: {count}.',
  together: '{place}, com mais {count}',

  // The history plug-in
  undone: 'Movimento de {label} desfeito.',
  redone: 'Movimento de {label} refeito.',
  nothingToUndo: 'Nada para desfazer.',
  nothingToRedo: 'Nada para refazer.',

  // The tree plug-in
  level: '{place}, nível {level}',
  inside: 'dentro de {target}, {place}',

  // The native plug-in
  chooseFiles: 'Escolher arquivos',
  filesAdded: 'Arquivos adicionados: {count}.',
  filesRejected: 'Arquivos recusados: {names}.',
  tooManyFiles: 'Nada foi adicionado: o máximo é de {limit} arquivos por vez.',
  textAdded: 'Texto adicionado.',
  copied: 'Copiou {label}.',

  // The snap plug-in
  dockedTop: '{place}, na borda superior',
  dockedRight: '{place}, na borda direita',
  dockedBottom: '{place}, na borda inferior',
  dockedLeft: '{place}, na borda esquerda',
  snapped: '{place}, encaixa em {target}',
  snapTarget: 'um alvo',
  alignedLeft: '{place}, borda esquerda alinhada com {target}',
  alignedRight: '{place}, borda direita alinhada com {target}',
  alignedTop: '{place}, borda superior alinhada com {target}',
  alignedBottom: '{place}, borda inferior alinhada com {target}',
  centeredHorizontally: '{place}, centralizado na horizontal com {target}',
  centeredVertically: '{place}, centralizado na vertical com {target}',

  // The physics plug-in
  blocked: '{place}, contra um obstáculo',

  // The menu plug-in
  menuInstructions: 'Pressione Espaço para abrir o menu de movimentos.',
  moveUp: 'Mover para cima',
  moveDown: 'Mover para baixo',
  moveLeft: 'Mover para a esquerda',
  moveRight: 'Mover para a direita',
  moveToTop: 'Mover para o topo',
  moveToBottom: 'Mover para o fim',
  moveFarLeft: 'Mover para a ponta esquerda',
  moveFarRight: 'Mover para a ponta direita',
  moveTo: 'Mover para {container}',
  pickUp: 'Pegar',
  noMoves: 'Não há para onde mover',

  // The resize plug-in
  resizeInstructions: 'Depois, Shift com uma seta redimensiona.',
  resized: '{width} por {height} pixels, {place}',
  wider: 'Aumentar a largura',
  narrower: 'Diminuir a largura',
  taller: 'Aumentar a altura',
  shorter: 'Diminuir a altura',

  // The rotate plug-in
  rotateInstructions: 'Depois, gire com Page Up e Page Down.',
  rotated: 'rotação de {angle}°, {place}',
  rotateClockwise: 'Girar no sentido horário',
  rotateCounterclockwise: 'Girar no sentido anti-horário',

  // The spring plug-in
  atSpring: 'sobre {target}, que se abre se você esperar',
  springOpened: 'Abriu {target}. Pressione Tab para continuar.',
  openSpring: 'Abrir {target}',

  // The combine plug-in
  onto: 'sobre {target}',
  dropOnto: 'Soltar sobre {label}',

  // The table-columns plug-in
  withColumns: '{place}, junto com {others}',

  // The tiles plug-in
  tileCell: 'coluna {column}, linha {row} em {container}',
  tileSize: '{columns} por {rows} células, {place}',
  tileOnto: 'Colocar no lugar de {label}',
  tileUp: 'Uma célula para cima',
  tileDown: 'Uma célula para baixo',
  tileLeft: 'Uma célula para a esquerda',
  tileRight: 'Uma célula para a direita',
} satisfies Partial<Messages>);
