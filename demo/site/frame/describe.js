// An event or a logged value, in a few words.

/** @param {Element} element */
const nameOf = (element) =>
  element.id || element.ariaLabel || (typeof element.value === 'string' && element.value) || element.localName;

/**
 * @param {unknown} value
 * @returns {string}
 */
export function describeValue(value) {
  if (value instanceof Element) return nameOf(value);
  if (value instanceof File) return value.name;
  if (Array.isArray(value)) return `[${value.map(describeValue).join(', ')}]`;
  if (value?.constructor !== Object) return String(value);
  try {
    return JSON.stringify(value, (_, part) => (part instanceof Element ? nameOf(part) : part));
  } catch {
    // It holds itself, or a BigInt.
    return String(value);
  }
}

/**
 * For an event with no wording of its own: the plain fields of its detail.
 * @param {object} detail
 */
function fieldsOf(detail) {
  const isPlain = (value) => Array.isArray(value) || ['string', 'number', 'boolean'].includes(typeof value);
  const fields = Object.entries(detail).filter(([, value]) => isPlain(value));
  return fields.map(([name, value]) => `${name} ${describeValue(value)}`).join(', ');
}

/** @param {CustomEvent} event */
export function describeEvent({ type, target, detail }) {
  const name = describeValue(target);
  switch (type) {
    case 'drag-start':
      return `${detail.value} by ${detail.input}`;
    case 'drag-move':
      return `${Math.round(detail.x)}, ${Math.round(detail.y)}`;
    case 'drag-enter':
    case 'drag-leave':
      return name;
    case 'drag-over':
    case 'drag-drop':
      return detail.to ? `${nameOf(detail.to.container)} at ${detail.to.index}` : name;
    case 'order-change':
      return `${name}: ${detail.values.join(', ') || 'empty'}`;
    case 'position-change':
      return `${name}: ${Math.round(detail.x)}, ${Math.round(detail.y)}`;
    case 'drag-end':
      return detail.canceled ? 'canceled' : 'done';
    default:
      return `${name}: ${fieldsOf(detail ?? {})}`;
  }
}
