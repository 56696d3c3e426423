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
  removed: 'Vous avez retiré {label}.',
  remove: 'Retirer {label}',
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
  selectionCount: {
    one: '{count} élément sélectionné.',
    other: '{count} éléments sélectionnés.',
  },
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
  filesAdded: {
    one: '{count} fichier ajouté.',
    other: '{count} fichiers ajoutés.',
  },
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
  alignedLeft: '{place}, bord gauche aligné sur {target}',
  alignedRight: '{place}, bord droit aligné sur {target}',
  alignedTop: '{place}, bord supérieur aligné sur {target}',
  alignedBottom: '{place}, bord inférieur aligné sur {target}',
  centeredHorizontally: '{place}, centrage horizontal sur {target}',
  centeredVertically: '{place}, centrage vertical sur {target}',

  // The physics plug-in
  blocked: '{place}, contre un obstacle',

  // The menu plug-in
  menuInstructions: 'Appuyez sur Espace pour ouvrir le menu des déplacements.',
  moveUp: 'Monter',
  moveDown: 'Descendre',
  moveLeft: 'Déplacer à gauche',
  moveRight: 'Déplacer à droite',
  moveToTop: 'Déplacer tout en haut',
  moveToBottom: 'Déplacer tout en bas',
  moveFarLeft: 'Déplacer tout à gauche',
  moveFarRight: 'Déplacer tout à droite',
  moveTo: 'Déplacer vers {container}',
  pickUp: 'Saisir',
  noMoves: 'Aucun déplacement possible',

  // The resize plug-in
  resizeInstructions: 'Ensuite, redimensionnez avec Maj et une flèche.',
  resized: '{width} sur {height} pixels, {place}',
  wider: 'Augmenter la largeur',
  narrower: 'Réduire la largeur',
  taller: 'Augmenter la hauteur',
  shorter: 'Réduire la hauteur',

  // The rotate plug-in
  rotateInstructions: 'Ensuite, faites pivoter avec Page précédente et Page suivante.',
  rotated: 'rotation de {angle}°, {place}',
  rotateClockwise: 'Faire pivoter à droite',
  rotateCounterclockwise: 'Faire pivoter à gauche',

  // The spring plug-in
  atSpring: 'sur {target}, qui s’ouvre si vous attendez',
  springOpened: 'Vous avez ouvert {target}. Appuyez sur Tab pour continuer.',
  openSpring: 'Ouvrir {target}',

  // The combine plug-in
  onto: 'sur {target}',
  dropOnto: 'Déposer sur {label}',

  // The table-columns plug-in
  withColumns: '{place}, avec {others}',

  // The tiles plug-in
  tileCell: 'colonne {column}, ligne {row} dans {container}',
  tileSize: '{columns} sur {rows} cases, {place}',
  tileOnto: 'Mettre à la place de {label}',
  tileUp: 'Une case vers le haut',
  tileDown: 'Une case vers le bas',
  tileLeft: 'Une case vers la gauche',
  tileRight: 'Une case vers la droite',
} satisfies Partial<Messages>);
