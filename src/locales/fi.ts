// Finnish, model-written.
import { addLocale } from '../controllers/model/locales.js';
import type { Messages } from '../types/settings.js';

addLocale('fi', {
  move: 'Siirrä {label}',
  instructions: 'Poimi painamalla välilyöntiä.',
  howToMove: 'Siirrä nuolinäppäimillä tai Sijoita-painikkeilla. Välilyönti pudottaa, Escape peruuttaa.',
  picked: '{label} poimittu, {place}.',
  moved: '{label}, {place}.',
  dropped: '{label} pudotettu, {place}.',
  canceled: 'Ei siirretty: {label}, {place}.',
  removed: '{label} poistettu.',
  remove: 'Poista {label}',
  offset: 'x {x}, y {y}',
  position: 'paikka {position}, yhteensä {total}, {container}',
  swap: '{place}, vaihto kohteen {target} kanssa',
  list: 'luettelo',
  zone: 'pudotusalue',
  full: '{container} on täynnä.',
  refused: '{container} ei ota vastaan kohdetta {label}.',
  placeBefore: 'Sijoita kohteen {label} edelle',
  swapWith: 'Vaihda paikkaa kohteen {label} kanssa',
  placeIn: 'Sijoita tänne: {label}',
  required: 'Lisää vähintään yksi kohde.',
  tooFew: {
    one: 'Tarvitaan vähintään {min} kohde.',
    other: 'Tarvitaan vähintään {min} kohdetta.',
  },

  // The select plug-in
  selected: 'Valittu.',
  selectInstructions: 'Valitse useita painamalla Control-näppäintä ja välilyöntiä.',
  selectionAdded: '{label} valittu, yhteensä {count}.',
  selectionRemoved: 'Kohteen {label} valinta poistettu, valittuna yhteensä {count}.',
  selectionCleared: 'Mitään ei ole valittu.',
  selectionCount: {
    one: '{count} kohde valittu.',
    other: '{count} kohdetta valittu.',
  },
  together: {
    one: '{place}, mukana {count} muu',
    other: '{place}, mukana {count} muuta',
  },

  // The history plug-in
  undone: 'Kohteen {label} siirto kumottu.',
  redone: 'Kohteen {label} siirto tehty uudelleen.',
  nothingToUndo: 'Ei kumottavaa.',
  nothingToRedo: 'Ei uudelleen tehtävää.',

  // The tree plug-in
  level: '{place}, taso {level}',
  inside: 'kohteen {target} sisällä, {place}',

  // The native plug-in
  chooseFiles: 'Valitse tiedostot',
  filesAdded: {
    one: '{count} tiedosto lisätty.',
    other: '{count} tiedostoa lisätty.',
  },
  filesRejected: 'Ei hyväksytty: {names}.',
  tooManyFiles: {
    one: 'Mitään ei lisätty: kerralla voi pudottaa enintään {limit} tiedoston.',
    other: 'Mitään ei lisätty: kerralla voi pudottaa enintään {limit} tiedostoa.',
  },
  textAdded: 'Teksti lisätty.',
  copied: '{label} kopioitu.',

  // The snap plug-in
  dockedTop: '{place}, kiinnitetty yläreunaan',
  dockedRight: '{place}, kiinnitetty oikeaan reunaan',
  dockedBottom: '{place}, kiinnitetty alareunaan',
  dockedLeft: '{place}, kiinnitetty vasempaan reunaan',
  snapped: '{place}, kohdistettu: {target}',
  snapTarget: 'nimetön kohde',
  alignedLeft: '{place}, vasemman reunan tasalla {target}',
  alignedRight: '{place}, oikean reunan tasalla {target}',
  alignedTop: '{place}, yläreunan tasalla {target}',
  alignedBottom: '{place}, alareunan tasalla {target}',
  centeredHorizontally: '{place}, keskitetty vaakasuunnassa: {target}',
  centeredVertically: '{place}, keskitetty pystysuunnassa: {target}',

  // The physics plug-in
  blocked: '{place}, estettä vasten',

  // The menu plug-in
  menuInstructions: 'Avaa siirtovalikko painamalla välilyöntiä.',
  moveUp: 'Siirrä ylös',
  moveDown: 'Siirrä alas',
  moveLeft: 'Siirrä vasemmalle',
  moveRight: 'Siirrä oikealle',
  moveToTop: 'Siirrä ylimmäksi',
  moveToBottom: 'Siirrä alimmaksi',
  moveFarLeft: 'Siirrä vasempaan reunaan',
  moveFarRight: 'Siirrä oikeaan reunaan',
  moveTo: 'Siirrä tänne: {container}',
  pickUp: 'Poimi',
  noMoves: 'Ei paikkaa, johon siirtää',

  // The resize plug-in
  resizeInstructions: 'Sen jälkeen voit muuttaa kokoa vaihtonäppäimellä ja nuolinäppäimillä.',
  resized: '{width} kertaa {height} pikseliä, {place}',
  wider: 'Levennä',
  narrower: 'Kavenna',
  taller: 'Lisää korkeutta',
  shorter: 'Vähennä korkeutta',

  // The rotate plug-in
  rotateInstructions: 'Sen jälkeen voit kiertää näppäimillä Page Up ja Page Down.',
  rotated: 'kierretty {angle}°, {place}',
  rotateClockwise: 'Kierrä myötäpäivään',
  rotateCounterclockwise: 'Kierrä vastapäivään',

  // The spring plug-in
  atSpring: 'kohteessa {target}, joka avautuu, jos odotat',
  springOpened: '{target} avattu. Jatka painamalla sarkainta.',
  openSpring: 'Avaa {target}',

  // The combine plug-in
  onto: 'kohteen {target} päälle',
  dropOnto: 'Pudota kohteen {label} päälle',

  // The table-columns plug-in
  withColumns: '{place}, mukana {others}',

  // The tiles plug-in
  tileCell: 'sarake {column}, rivi {row}, {container}',
  tileSize: '{columns} kertaa {rows} ruutua, {place}',
  tileOnto: 'Sijoita kohteen {label} paikalle',
  tileUp: 'Yksi ruutu ylös',
  tileDown: 'Yksi ruutu alas',
  tileLeft: 'Yksi ruutu vasemmalle',
  tileRight: 'Yksi ruutu oikealle',
} satisfies Partial<Messages>);
