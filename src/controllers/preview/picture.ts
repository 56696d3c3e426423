// A look-alike of an item, to be looked at or measured. It runs none of the page's code: components become plain
// elements with their looks, and whatever would load, play, submit or bind is left out.
import { inlineStyleOf } from '../../dom/built-ins.js';
import { kitNodes } from '../../dom/kit-nodes.js';
import { markAsKitNode } from '../../dom/new-nodes.js';
import { copyLiveState, copyScrollPosition, paintFrom } from '../../dom/live-state.js';
import { styleOf } from '../../dom/space.js';
import { lentNamesOf } from '../../dom/style-loans.js';
import { isElement, isText } from '../../dom/tree.js';
import { withoutWarnings } from '../../dom/warn.js';
import { removeTraces } from '../drag/clones.js';
import { hasGrip } from '../model/item-options.js';
import { controllers } from '../model/registry.js';

const LEFT_OUT = 'script,template,source:not(picture > *),track,:modal,[popover]:not([drag-marks])';
/** These would load or play. */
const EMBEDDED = 'iframe,embed,object,video,audio';
const IDENTITY = /^(name|form|for|is|autofocus|selected|(data-)?persist)$/;
/** Handlers, and the directives that Alpine, Vue, htmx, Stimulus, Livewire and their kind act on in any new node. */
const BEHAVIOUR = /^(on|[@:#_]|wire:|(data-)?(x|v|hx|ng|phx|wp|turbo|on)[-:]|data-(controller|action)$)/;
const AFFECTS_LAYOUT =
  /^(display|position|top|right|bottom|left|float|clear|box-sizing|aspect-ratio|order|zoom|line-height|letter-spacing|vertical-align)$|^(margin|padding|border|font|flex|grid|align|justify|overflow|white-space|text-wrap|min-|max-|row-gap|column-)/;
const SIZES = /^(width|height|inline-size|block-size)$/;
/** These follow from others, or from being inert. */
const UNMATCHED =
  /^(inline-size|block-size|inset-|margin-(block|inline)|overlay|interactivity|pointer-events|animation|transition)|(transform|perspective)-origin|user-select/;

/** A picture for measuring keeps its ids, since it is gone again before any script of the page's runs. */
type Purpose = 'show' | 'measure';

export interface Picture {
  element: HTMLElement;
  /** Each element of the picture, with the one that it stands for. */
  originals: Map<HTMLElement, HTMLElement>;
  /** Whether plain elements stand for some components, and may differ from them in size. */
  hasShells: boolean;
}

/** The kit's own tags are safe to make again. Subclasses of them are the page's. */
export function isComponent(element: Element): boolean {
  const definition = element.localName.includes('-') ? element.constructor : undefined;
  if (!definition || definition.name === 'HTMLElement') return false;
  return !controllers.get(element)?.hooks || !Object.hasOwn(definition, Symbol.for('dragwell'));
}

/** Copies the attributes that make no script act, or only some of them. */
export function copyPassiveAttributes(original: HTMLElement, shell: HTMLElement, wanted = /./): void {
  for (const attribute of original.attributes) {
    const { name } = attribute;
    if (name !== 'style' && wanted.test(name) && !BEHAVIOUR.test(name)) {
      shell.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
  inlineStyleOf(shell).cssText = inlineStyleOf(original).cssText;
}

/** The page's rules for the original's tag miss its shell, so that gets their result. */
function freezeLooks(original: HTMLElement, shell: HTMLElement, purpose: Purpose): void {
  const style = styleOf(original);
  const lent = lentNamesOf(original);
  // A block with content of its own takes the size that its place gives it.
  const isFluid = purpose === 'measure' && !style.display.startsWith('inline') && !original.matches(EMBEDDED);
  const isWanted = (name: string): boolean => {
    if (lent.includes(name) || /^(inset|margin)-(block|inline)|^(animation|transition|overlay)/.test(name)) {
      return false;
    }
    return SIZES.test(name) ? !isFluid : purpose === 'show' || AFFECTS_LAYOUT.test(name);
  };
  for (const name of [...style].filter(isWanted)) shell.style.setProperty(name, style.getPropertyValue(name));
  if (style.display === 'inline' && original.matches(EMBEDDED)) shell.style.display = 'inline-block';
  if (lent.includes('display')) shell.style.display = style.display;
}

class Painter implements Picture {
  readonly element: HTMLElement;
  readonly originals = new Map<HTMLElement, HTMLElement>();
  hasShells = false;
  readonly #purpose: Purpose;

  constructor(item: HTMLElement, purpose: Purpose) {
    this.#purpose = purpose;
    this.element = this.#paint(item);
  }

  #paint(original: HTMLElement): HTMLElement {
    const needsShell = isComponent(original) || original.matches(EMBEDDED);
    const clone = needsShell ? this.#shellFor(original) : cloneAlone(original);
    this.originals.set(clone, original);
    for (const name of clone.getAttributeNames()) {
      const isIdentity = name === 'id' ? this.#purpose === 'show' : IDENTITY.test(name);
      if (isIdentity || BEHAVIOUR.test(name)) clone.removeAttribute(name);
    }
    if (!original.matches(EMBEDDED)) this.#paintChildren(original, clone);
    if (this.#purpose === 'show' || original.localName !== 'canvas') copyLiveState(original, clone);
    return clone;
  }

  #paintChildren(original: ParentNode, clone: ParentNode): void {
    for (const child of original.childNodes) {
      if (isText(child)) clone.appendChild(child.cloneNode());
      else if (isElement(child) && !kitNodes.has(child) && !child.matches(LEFT_OUT)) {
        clone.appendChild(this.#paint(child));
      }
    }
  }

  #shellFor(original: HTMLElement): HTMLElement {
    const isVideo = original.localName === 'video';
    const shell = original.ownerDocument.createElement(isVideo ? 'canvas' : 'div');
    copyPassiveAttributes(original, shell);
    removeTraces(shell, original);
    freezeLooks(original, shell, this.#purpose);
    this.hasShells = true;
    if (isVideo && this.#purpose === 'show') paintVideo(original as HTMLVideoElement, shell as HTMLCanvasElement);
    if (original.shadowRoot) {
      const root = shell.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [...original.shadowRoot.adoptedStyleSheets];
      this.#paintChildren(original.shadowRoot, root);
    }
    return shell;
  }
}

function paintVideo(video: HTMLVideoElement, canvas: HTMLCanvasElement): void {
  canvas.width = video.videoWidth || video.clientWidth;
  canvas.height = video.videoHeight || video.clientHeight;
  paintFrom(video, canvas);
}

const isUnloadedImage = (element: Element): boolean =>
  element.localName === 'img' && !(element as HTMLImageElement).naturalWidth;

/** An element without its children. */
function cloneAlone(original: HTMLElement): HTMLElement {
  const isExtended = original.hasAttribute('is');
  // A frame that this script has filled does not know the kit's tags, and would not upgrade a clone of its own making.
  // The clone reads its attributes as it is made, and its original has already had the warnings.
  const clone = isExtended
    ? original.ownerDocument.createElement(original.localName)
    : withoutWarnings(() => document.importNode(original));
  if (isExtended) copyPassiveAttributes(original, clone);
  removeTraces(clone, original);
  // An image that is in the page already comes from memory.
  if (isUnloadedImage(original)) for (const name of ['src', 'srcset']) clone.removeAttribute(name);
  return clone;
}

export function paintPicture(item: HTMLElement, purpose: Purpose): Picture {
  const picture = new Painter(item, purpose);
  const { element } = picture;
  // It is no item of its list's, and so inherits nothing.
  if (controllers.has(element) && hasGrip(item) && item.shadowRoot?.querySelector('button')) {
    element.toggleAttribute('grip', true);
  }
  element.inert = true;
  markAsKitNode(element);
  return picture;
}

/** For a picture that is in the page: gives some of its elements the styles in which their originals differ. */
export function matchLooks({ element, originals }: Picture, isWanted: (original: HTMLElement) => boolean): void {
  const pairs = [...originals].filter(([, original]) => isWanted(original));
  const differences = pairs.map(([clone, original]) => {
    const own = styleOf(clone);
    const wanted = styleOf(original);
    const lent = lentNamesOf(original);
    const isCompared = (name: string): boolean =>
      !lent.includes(name) && !UNMATCHED.test(name) && !(clone === element && SIZES.test(name));
    return [...wanted]
      .filter((name) => isCompared(name) && own.getPropertyValue(name) !== wanted.getPropertyValue(name))
      .map((name) => [name, wanted.getPropertyValue(name)]);
  });
  for (const [i, [clone]] of pairs.entries()) {
    for (const [name, value] of differences[i]) inlineStyleOf(clone).setProperty(name, value);
  }
}

export function copyScrollPositions({ originals }: Picture): void {
  for (const [clone, original] of originals) copyScrollPosition(original, clone);
}
