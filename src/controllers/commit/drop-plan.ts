// The moves that a drop on a list or zone comes to.
import type { DropAction } from '../../types/events.js';
import type { Move, Proposal } from '../../types/plugin.js';
import type { Drag } from '../drag/drag.js';
import { swapTargetOf } from '../drag/indices.js';
import { isCopied } from '../model/item-options.js';
import { positionOf } from '../model/locations.js';
import { passThroughPlugins } from '../model/plugins.js';
import type { Container } from '../model/registry.js';
import { dropEffectOf } from '../model/rules.js';
import { type Copy, makeCopy } from './copies.js';
import { withPlacement } from './free-outcome.js';

export interface Plan {
  action: DropAction;
  moves: Move[];
  copies: Copy[];
}

export type OnRename = Parameters<typeof makeCopy>[1];

const stayPut = (item: HTMLElement): Move => ({ item, to: positionOf(item) });

const planRemoval = (items: HTMLElement[]): Plan => ({
  action: 'remove',
  moves: items.map((item) => ({ item, to: null })),
  copies: [],
});

function planSwap({ item, from, isRecyclable }: Drag, target: HTMLElement): Plan {
  const moves = [
    { item, to: positionOf(target) },
    { item: target, to: isRecyclable ? from : positionOf(item) },
  ];
  return { action: 'swap', moves, copies: [] };
}

function planMoves(drag: Drag, container: Container, place: Proposal, onRename: OnRename): Plan {
  const { items, source } = drag;
  if (drag.gesture) return { action: drag.gesture.action, moves: [stayPut(drag.item)], copies: [] };
  if (!drag.to) return planRemoval(items);
  const isOntoNeighbour = place.action && place.target && container.items.includes(place.target);
  if (isOntoNeighbour) return { action: 'move', moves: [], copies: [] };
  const target = swapTargetOf(place);
  if (target) return planSwap(drag, target);
  const effect = container === source ? 'append' : dropEffectOf(container);
  const moveHere = (item: HTMLElement, i: number): Move => ({
    item,
    // Each of the others stays next to the one before it.
    to: { container: container.host, index: place.index, leansBack: !!place.leansBack || i > 0 },
  });

  if (isCopied(drag.item) && container !== source) {
    const copies = effect === 'append' ? items.map((item) => makeCopy(item, onRename)) : [];
    const moves = copies.map(({ element, entry }, i) => ({ ...moveHere(element, i), sourceValue: entry.sourceValue }));
    return { action: 'copy', moves, copies };
  }
  if (effect === 'remove') return planRemoval(items);
  return { action: 'move', moves: effect === 'append' ? items.map(moveHere) : [], copies: [] };
}

export function planDrop(drag: Drag, container: Container, place: Proposal, onRename: OnRename): Plan {
  const { action, moves, copies } = planMoves(drag, container, place, onRename);
  const held = drag.items.indexOf(drag.item);
  const placed = moves.map((move, i) => (i === held ? withPlacement(move, drag) : move));
  return {
    action: place.action ?? action,
    moves: passThroughPlugins(placed, (plugin, each) => plugin.plan?.(drag, each)),
    copies,
  };
}
