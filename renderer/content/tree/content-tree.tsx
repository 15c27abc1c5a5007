import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ContentData, ContentNode } from '#shared/content/model.ts';
import { useCommands } from '#shell/commands/hooks.ts';
import { isMac, strokeOf } from '#shell/commands/shortcuts.ts';
import { useShell } from '#shell/shell-context.ts';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { LoadFailure } from '#shell/ui/loaded.tsx';
import { ITEM_MENU } from '../commands/keys.ts';
import { currentKeyOf, openContent } from '../open-content.ts';
import classes from './tree.module.css';
import { TreeItem } from './tree-item.tsx';
import { moveFor, TypeAhead } from './tree-keys.ts';
import { useTree } from './use-tree.ts';

interface Props {
  language: string;
  selected: ContentData | undefined;
}

export function ContentTree({ language, selected }: Props): ReactNode {
  const { t } = useTranslation('content');
  const shell = useShell();
  const commands = useCommands(ITEM_MENU);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [typeAhead] = useState(() => new TypeAhead());
  const { rows, shown, rowHeight, cursor, failure, moveTo, expand, toggle } = useTree(
    language,
    selected,
    scroller,
  );

  // Read before React commits, which may take the focused row away.
  const hadFocus = useRef(false);
  hadFocus.current = scroller?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    if (hadFocus.current)
      scroller?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  });

  function open(node: ContentNode): void {
    expand(node.id);
    openContent(shell, currentKeyOf(node));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, timeStamp } = event;
    const node = rows[cursor]?.node;
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const isTyping = /^[\p{L}\p{N}]$/u.test(key) || (key === ' ' && typeAhead.isUnderWay(timeStamp));
    const move = moveFor(key, rows, cursor, Math.floor((scroller?.clientHeight ?? 0) / rowHeight));
    // In the tree, a shortcut acts on the row with the focus rather than on the open item.
    const command = commands.find(({ shortcut }) => shortcut === strokeOf(event, isMac()));

    if (command && node) void shell.run(command, node);
    else if (!isPlain) return;
    else if (isTyping) moveTo(typeAhead.find(key, timeStamp, rows, cursor));
    else if (typeof move === 'number') moveTo(move);
    else if (move === 'toggle' && node) toggle(node.id);
    else if ((key === 'Enter' || key === ' ') && node) open(node);
    else return;
    event.preventDefault();
  }

  if (failure) return <LoadFailure error={failure.error} onRetry={failure.retry} />;
  return (
    <div ref={setScroller} className={classes.scroller}>
      <div
        role="tree"
        aria-label={t('tree.label')}
        className={classes.tree}
        style={{ height: rows.length * rowHeight }}
        onKeyDown={onKeyDown}
      >
        {shown.map(({ index }) => {
          const row = rows[index];
          const node = row?.node;
          return (
            row && (
              <TreeItem
                key={`${row.parentId}:${row.position}`}
                row={row}
                style={{ top: index * rowHeight, height: rowHeight }}
                isSelected={!!node && node.id === selected?.id}
                isCursor={index === cursor}
                onPoint={() => moveTo(index)}
                onOpen={() => node && open(node)}
                onToggle={() => node && toggle(node.id)}
                onMenu={(event) => node && openContextMenu(shell, event, commands, node)}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
