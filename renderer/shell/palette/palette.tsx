import { Loader, Modal, VisuallyHidden } from '@mantine/core';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Context } from '#shared/context.ts';
import { useCommandUpdates, useConsumer } from '../commands/hooks.ts';
import { useCurrentContext } from '../context/hooks.ts';
import { useMenu } from '../menu/hooks.ts';
import { useShell } from '../shell-context.ts';
import { ShortcutKeys } from '../ui/shortcut-keys.tsx';
import { StatusBadge } from '../ui/status.tsx';
import classes from './palette.module.css';
import { commandGroup, type PaletteRow, recentGroup } from './rows.ts';
import { useSearchGroups } from './use-search-groups.ts';

interface Props {
  recent: Context[];
  /** The command that opened the palette, which is not listed in it. */
  ownCommand: string;
  onClose(chosen?: PaletteRow): void;
}

/** One box for every command and for whatever the modules can find by name. */
export function Palette({ recent, ownCommand, onClose }: Props): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const menu = useMenu();
  const context = useCurrentContext();
  const commands = useConsumer(shell.commands.everything).filter(({ id }) => id !== ownCommand);
  useCommandUpdates(commands);
  const [input, setInput] = useState('');
  const [activeId, setActiveId] = useState<string | null>(null);
  const text = input.trim();
  const found = useSearchGroups(text);

  const groups = [
    recentGroup(shell, text ? [] : recent),
    commandGroup(shell, commands, menu, text),
    ...found.groups,
  ].filter(({ rows }) => rows.length > 0);
  const rows = groups.flatMap((group) => group.rows);
  const active =
    rows.find(({ id }) => id === activeId) ?? rows.find(({ isDisabled }) => !isDisabled) ?? rows[0];
  const listId = useId();
  const elementId = (row: PaletteRow): string => `${listId}-${rows.indexOf(row)}`;
  const activeElementId = active && elementId(active);
  useEffect(
    () => void document.getElementById(activeElementId ?? '')?.scrollIntoView({ block: 'nearest' }),
    [activeElementId],
  );

  function choose(row: PaletteRow | undefined): void {
    if (row && !row.isDisabled) onClose(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && active) setActiveId(rows.at((rows.indexOf(active) + step) % rows.length)?.id ?? null);
    else if (event.key === 'Enter') choose(active);
    else if (event.key === 'k' && (event.ctrlKey || event.metaKey)) onClose();
    else return;
    event.preventDefault();
  }

  return (
    <Modal.Root opened onClose={() => onClose()} size="40rem" yOffset="12vh" returnFocus={false}>
      <Modal.Overlay backgroundOpacity={0.45} />
      <Modal.Content classNames={{ content: classes.palette }}>
        <VisuallyHidden>
          <Modal.Title>{t('palette.title')}</Modal.Title>
        </VisuallyHidden>
        <div className={classes.field}>
          <Search size="1.125rem" aria-hidden />
          <input
            role="combobox"
            aria-label={t('palette.open')}
            aria-expanded={rows.length > 0}
            aria-controls={listId}
            aria-activedescendant={activeElementId}
            aria-autocomplete="list"
            placeholder={t('palette.placeholder')}
            maxLength={200}
            spellCheck={false}
            data-autofocus
            value={input}
            onChange={(event) => {
              setInput(event.currentTarget.value);
              setActiveId(null);
            }}
            onKeyDown={onKeyDown}
          />
          {found.isSearching && <Loader size="0.875rem" className="sd-after-a-moment" />}
          {context && (
            <StatusBadge>
              <span className={classes.target}>{context.name}</span>
            </StatusBadge>
          )}
        </div>
        <div
          id={listId}
          role="listbox"
          aria-label={t('palette.results')}
          className={classes.list}
          hidden={rows.length === 0}
        >
          {groups.map((group) => (
            // biome-ignore lint/a11y/useSemanticElements: a listbox's groups cannot be fieldsets.
            <div key={group.title} role="group" aria-label={group.title}>
              <div className={classes.heading} aria-hidden>
                {group.title}
              </div>
              {group.rows.map((row) => (
                <Row
                  key={row.id}
                  id={elementId(row)}
                  row={row}
                  isActive={row === active}
                  onPoint={() => setActiveId(row.id)}
                  onChoose={() => choose(row)}
                />
              ))}
            </div>
          ))}
        </div>
        <div role="status" className={classes.nothing}>
          {rows.length === 0 && (found.isSearching ? t('palette.searching') : t('palette.nothing', { text }))}
        </div>
      </Modal.Content>
    </Modal.Root>
  );
}

interface RowProps {
  id: string;
  row: PaletteRow;
  isActive: boolean;
  onPoint(): void;
  onChoose(): void;
}

function Row({ id, row, isActive, onPoint, onChoose }: RowProps): ReactNode {
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the focus and the keys stay with the combobox.
    <div
      id={id}
      role="option"
      className={classes.row}
      aria-selected={isActive}
      aria-disabled={row.isDisabled || undefined}
      onMouseMove={onPoint}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onChoose}
    >
      <span className={classes.icon}>{row.icon && <row.icon size="1rem" aria-hidden />}</span>
      <span className={classes.title}>{row.title}</span>
      <span className={classes.detail}>{row.detail}</span>
      {row.shortcut && <ShortcutKeys shortcut={row.shortcut} />}
    </div>
  );
}
