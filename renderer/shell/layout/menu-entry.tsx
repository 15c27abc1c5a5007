import { Menu } from '@mantine/core';
import { ChevronDown, CircleUserRound, ExternalLink } from 'lucide-react';
import { Fragment, type MouseEvent, type ReactNode } from 'react';
import { type MenuNode, MenuPaths } from '#shared/menu.ts';
import { activateMenuItem, consoleUrlOf } from '../menu/activate.ts';
import { isOutsideUrl } from '../menu/build-menu.ts';
import type { Shell } from '../shell.ts';
import { useShell } from '../shell-context.ts';
import { CommandMenuItem } from '../ui/command-menu.tsx';

interface Props {
  node: MenuNode;
  className: string | undefined;
  /** True in the top bar, where a section's items get the row below instead of a list. */
  hasRowBelow?: boolean;
}

/** One item of the global menu, in either bar. */
export function MenuEntry({ node, className, hasRowBelow }: Props): ReactNode {
  const shell = useShell();
  const opensRow = hasRowBelow && node.kind !== 'dropdown' && consoleUrlOf(node) !== null;
  const current = node.selected ? (node.children.length > 0 ? 'true' : 'page') : undefined;

  if (node.children.length > 0 && !opensRow) {
    return (
      <Menu position={node.alignment === 'right' ? 'bottom-end' : 'bottom-start'} offset={2}>
        <Menu.Target>
          <button type="button" className={className} aria-current={current}>
            {node.path === MenuPaths.user && <CircleUserRound size="1.15em" aria-hidden />}
            <span>{node.text}</span>
            <ChevronDown size="1em" aria-hidden />
          </button>
        </Menu.Target>
        <Menu.Dropdown>
          <ListItems parent={node} />
        </Menu.Dropdown>
      </Menu>
    );
  }
  if (node.command) {
    return (
      <button type="button" className={className} onClick={() => activateMenuItem(shell, node)}>
        {node.text}
      </button>
    );
  }
  return (
    <a className={className} aria-current={current} {...linkTo(shell, node)}>
      <span>{node.text}</span>
      {outsideMark(node)}
    </a>
  );
}

/** Deeper levels are groups under a heading, which is easier to reach than a cascade of submenus. */
function ListItems({ parent }: { parent: MenuNode }): ReactNode {
  const shell = useShell();
  const itself = parent.url || parent.command ? [{ ...parent, children: [] }] : [];
  return [...itself, ...parent.children].map((node, index, all) => {
    if (node.children.length > 0) {
      return (
        <Fragment key={node.path}>
          {index > 0 && <Menu.Divider />}
          <Menu.Label>{node.text}</Menu.Label>
          <ListItems parent={node} />
          {all[index + 1]?.children.length === 0 && <Menu.Divider />}
        </Fragment>
      );
    }
    const command = node.command && shell.commands.find(node.command);
    if (node.command)
      return command && <CommandMenuItem key={node.path} command={command} text={node.text} />;
    return (
      <Menu.Item key={node.path} component="a" rightSection={outsideMark(node)} {...linkTo(shell, node)}>
        {node.text}
      </Menu.Item>
    );
  });
}

function outsideMark({ url, kind }: MenuNode): ReactNode {
  return (kind === 'popup' || isOutsideUrl(url ?? '')) && <ExternalLink size="0.9em" aria-hidden />;
}

/** A real link, so that a browser can open it in a new tab or copy it. */
function linkTo(
  shell: Shell,
  node: MenuNode,
): { href: string | undefined; onClick(event: MouseEvent): void } {
  return {
    href: consoleUrlOf(node) ?? node.url ?? undefined,
    onClick(event) {
      if (!shell.host.desktop && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
      event.preventDefault();
      activateMenuItem(shell, node);
    },
  };
}
