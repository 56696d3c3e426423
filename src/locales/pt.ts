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

  // The physics plug-in
  blocked: '{place}, contra um obstáculo',
} satisfies Partial<Messages>);
