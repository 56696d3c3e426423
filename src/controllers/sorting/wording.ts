import type { Proposal } from '../../types/plugin.js';
import { labelOf, ownText } from '../core/item.js';
import { translate } from '../core/messages.js';
import { containers } from '../core/registry.js';
import { rootOf } from '../core/tree.js';
import { isSwap } from './indices.js';

/** A container's accessible name. A zone with none goes by its own text. */
export function containerName(host: HTMLElement): string {
  const { isList } = containers.get(host)!;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = [...ids.map((id) => rootOf(host).getElementById?.(id)), ...((host as HTMLInputElement).labels ?? [])];
  const name =
    labels
      .map((label) => (label ? ownText(label, ' ') : ''))
      .join(' ')
      .trim() ||
    host.ariaLabel ||
    host.title ||
    (!isList && ownText(host, ' '));
  return name ? name.replace(/\s+/g, ' ') : translate(host, isList ? 'list' : 'zone');
}

export function describePlace(place: Proposal, total: number): string {
  const { container, index, target } = place;
  const words = translate(container, 'position', { position: index + 1, total, container: containerName(container) });
  return isSwap(place) ? translate(container, 'swap', { place: words, target: labelOf(target!) }) : words;
}
