import type { Page } from '#shared/channels/channel.ts';
import { type ContentNode, SystemNodes } from '#shared/content/model.ts';

/** Children are fetched in stretches of this many, and only where the tree is being looked at. */
export const STRETCH_LENGTH = 200;

/** `parentId:start` */
export type StretchKey = `${number}:${number}`;

/** A place in the tree. Its node is missing until its stretch has arrived. */
export interface TreeRow {
  parentId: number;
  position: number;
  siblingCount: number;
  level: number;
  node: ContentNode | undefined;
  isExpanded: boolean;
}

export type Place = Pick<TreeRow, 'parentId' | 'position'>;

export function stretchAt({ parentId, position }: Place): StretchKey {
  return `${parentId}:${position - (position % STRETCH_LENGTH)}`;
}

export const TOP_STRETCH = stretchAt({ parentId: SystemNodes.root.id, position: 0 });

/** The rows of the tree from top to bottom. Child counts give a row to what is not loaded, too. */
export function layOutRows(
  stretches: ReadonlyMap<StretchKey, Page<ContentNode>>,
  expanded: ReadonlySet<number>,
): TreeRow[] {
  const rows: TreeRow[] = [];
  // Each opens once: while stretches reload one by one after a move, an item can seem to be its own ancestor.
  const unvisited = new Set(expanded);

  function addChildren(parentId: number, siblingCount: number, level: number): void {
    let nodes: ContentNode[] | undefined;
    for (let position = 0; position < siblingCount; position++) {
      const offset = position % STRETCH_LENGTH;
      if (offset === 0) nodes = stretches.get(stretchAt({ parentId, position }))?.items;
      const node = nodes?.[offset];
      const isExpanded = !!node && node.childCount > 0 && unvisited.delete(node.id);
      rows.push({ parentId, position, siblingCount, level, node, isExpanded });
      if (isExpanded) addChildren(node.id, node.childCount, level + 1);
    }
  }

  addChildren(SystemNodes.root.id, stretches.get(TOP_STRETCH)?.total ?? 0, 1);
  return rows;
}
