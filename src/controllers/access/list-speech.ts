// The words for places in lists and zones.
import { ancestorsOf, rootOf } from '../../dom/tree.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag, Moment } from '../drag/drag.js';
import { leavingIndices, swapTargetOf } from '../drag/indices.js';
import { labelOf, ownText } from '../model/item.js';
import { translate } from '../model/messages.js';
import { type Container, containerAt, itemOn } from '../model/registry.js';
import { refusalOf } from '../model/rules.js';
import { sentenceFor } from './speech.js';

function labelText(host: HTMLElement): string {
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = [...ids.map((id) => rootOf(host).getElementById?.(id)), ...((host as HTMLInputElement).labels ?? [])];
  return labels
    .map((label) => (label ? ownText(label, ' ') : ''))
    .join(' ')
    .trim();
}

/** A container's accessible name. With none, a zone goes by its own text, and a nested list by the item around it. */
export function containerName({ host, isList }: Container): string {
  const name = [labelText(host), host.ariaLabel, host.title].find(Boolean) ?? (isList ? '' : ownText(host, ' '));
  if (name) return name.replace(/\s+/g, ' ');
  const owner = isList && itemOn(ancestorsOf(host));
  return (owner && labelOf(owner)) || translate(host, isList ? 'list' : 'zone');
}

/** `arriving` is how many items the container gains by the drop. */
function describePosition(container: Container, index: number, arriving: number): string {
  // A virtualised list may say how long it really is.
  const setSize = Number(container.items[0]?.ariaSetSize);
  const total = (setSize > 0 ? setSize : container.count) + arriving;
  return translate(container.host, 'position', { position: index + 1, total, container: containerName(container) });
}

function describePlace(drag: Drag, container: Container, place: Proposal): string {
  const target = swapTargetOf(place);
  if (!target) {
    const arriving = drag.items.length - leavingIndices(drag, container).length;
    return describePosition(container, place.index, arriving);
  }
  return translate(container.host, 'swap', {
    place: describePosition(container, place.index, 0),
    target: labelOf(target),
  });
}

export function refusalSentence({ item, items }: Drag, container: Container): string {
  const values = { label: labelOf(item), container: containerName(container) };
  return translate(item, refusalOf(container, items) ?? 'refused', values);
}

export function listSentenceFor(drag: Drag, moment: Moment): string {
  const { placer, source, from } = drag;
  if (!placer) return sentenceFor(drag, moment);
  if (moment === 'refused' && placer.refuser) return refusalSentence(drag, placer.refuser);
  const place = moment === 'canceled' ? null : placer.place;
  const container = containerAt(place);
  if (place && container) return sentenceFor(drag, moment, describePlace(drag, container, place));
  return sentenceFor(drag, moment, source && describePosition(source, from?.index ?? 0, 0));
}
