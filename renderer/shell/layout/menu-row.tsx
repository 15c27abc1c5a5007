import { OverflowList } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { MenuNode } from '#shared/menu.ts';
import { MenuEntry } from './menu-entry.tsx';

interface Props {
  nodes: MenuNode[];
  entryClass: string | undefined;
  hasRowBelow?: boolean;
}

/** Menu items in one row. Those that do not fit are listed under "More". */
export function MenuRow({ nodes, entryClass, hasRowBelow }: Props): ReactNode {
  const { t } = useTranslation();
  const more = (children: MenuNode[]): MenuNode => ({
    path: 'more',
    kind: 'dropdown',
    text: t('layout.more'),
    url: null,
    command: null,
    alignment: 'left',
    selected: children.some(({ selected }) => selected),
    children,
  });
  return (
    <OverflowList
      flex={1}
      miw={0}
      gap={0}
      data={nodes}
      getItemKey={({ text }) => text}
      renderItem={(node) => (
        <MenuEntry key={node.path} node={node} className={entryClass} hasRowBelow={hasRowBelow} />
      )}
      renderOverflow={(hidden) => (
        <div>
          <MenuEntry node={more(hidden)} className={entryClass} />
        </div>
      )}
    />
  );
}
