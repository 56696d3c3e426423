// French, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('fr', {
  move: 'Déplacer {label}',
  instructions: 'Appuyez sur Espace pour saisir.',
  howToMove: 'Déplacez avec les flèches ou les boutons Placer. Espace dépose, Échap annule.',
  picked: 'Vous avez saisi {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Vous avez déposé {label}, {place}.',
  canceled: 'Aucun déplacement : {label}, {place}.',
  offset: 'x {x}, y {y}',
  position: 'position {position} sur {total} dans {container}',
  swap: '{place}, échange avec {target}',
  list: 'la liste',
  zone: 'la zone de dépôt',
  full: 'Plus de place dans {container}.',
  refused: 'Impossible de placer {label} dans {container}.',
  placeBefore: 'Placer avant {label}',
  swapWith: 'Échanger avec {label}',
  placeIn: 'Placer dans {label}',
  required: 'Ajoutez au moins un élément.',
  tooFew: 'Il faut au moins {min} éléments.',

  // The select plug-in
  selected: 'Sélectionné.',
  selectInstructions: 'Appuyez sur Contrôle et Espace pour en sélectionner plusieurs.',
  selectionAdded: 'Vous avez sélectionné {label}, {count} au total.',
  selectionRemoved: 'Vous avez désélectionné {label}, {count} au total.',
  selectionCleared: 'Aucune sélection.',
  together: '{place}, avec {count} de plus',

  // The history plug-in
  undone: 'Déplacement de {label} annulé.',
  redone: 'Déplacement de {label} rétabli.',
  nothingToUndo: 'Rien à annuler.',
  nothingToRedo: 'Rien à rétablir.',

  // The tree plug-in
  level: '{place}, niveau {level}',
  inside: 'à l’intérieur de {target}, {place}',

  // The native plug-in
  chooseFiles: 'Choisir des fichiers',
  filesAdded: 'Fichiers ajoutés : {count}.',
  filesRejected: 'Fichiers refusés : {names}.',
  tooManyFiles: 'Rien n’a été ajouté : {limit} fichiers au plus à la fois.',
  textAdded: 'Texte ajouté.',
  copied: 'Vous avez copié {label}.',

  // The snap plug-in
  dockedTop: '{place}, ancrage en haut',
  dockedRight: '{place}, ancrage à droite',
  dockedBottom: '{place}, ancrage en bas',
  dockedLeft: '{place}, ancrage à gauche',
  snapped: '{place}, alignement sur {target}',
  snapTarget: 'une cible',

  // The physics plug-in
  blocked: '{place}, contre un obstacle',
} satisfies Partial<Messages>);
