import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { NARROW_EM, useIsNarrowerThan } from '../layout/window-width.ts';
import { FoldedPane } from './folded-pane.tsx';
import classes from './split-layout.module.css';

export interface SidePane {
  /** Names the pane for screen readers. */
  label: string;
  content: ReactNode;
  /** In pixels, until the user drags it. */
  width?: number;
  /** An equal of the work area: it starts with half of the room, and can take most of it. */
  isWide?: boolean;
  /** In a narrow window it folds to a strip, and leaves the room to the work area. */
  folds?: boolean;
}

interface Props {
  /** The panes' sizes are remembered under this name. */
  id: string;
  start?: SidePane | null;
  end?: SidePane | null;
  children: ReactNode;
}

const SIDE = { minSize: 180, maxSize: '45%', groupResizeBehavior: 'preserve-pixel-size' } as const;
const WIDE_SIDE = {
  defaultSize: '50%',
  maxSize: '75%',
  groupResizeBehavior: 'preserve-relative-size',
} as const;

/** A work area between optional, resizable side panes. Each pane is a flex column, and F6 visits it. */
export function SplitLayout({ id, start, end, children }: Props): ReactNode {
  const isNarrow = useIsNarrowerThan(NARROW_EM);
  const docked = (pane: Props['start']): Props['start'] => (isNarrow && pane?.folds ? null : pane);
  const folded = (edge: 'start' | 'end', pane: Props['start']): ReactNode =>
    pane &&
    !docked(pane) && (
      <FoldedPane edge={edge} label={pane.label}>
        <Side {...pane} />
      </FoldedPane>
    );
  return (
    <div className={classes.layout}>
      {folded('start', start)}
      <DockedPanes id={id} start={docked(start)} end={docked(end)}>
        {children}
      </DockedPanes>
      {folded('end', end)}
    </div>
  );
}

function DockedPanes({ id, start, end, children }: Props): ReactNode {
  const { t } = useTranslation();
  const panelIds = [start && 'start', 'main', end && 'end'].flatMap((name) => (name ? `${id}-${name}` : []));
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    panelIds,
    onlySaveAfterUserInteractions: true,
  });
  const separator = ({ label }: SidePane): ReactNode => (
    <Separator className={classes.separator} aria-label={t('layout.resize', { name: label })} />
  );
  const side = (name: string, pane: SidePane, usualWidth: number): ReactNode => (
    <Panel
      id={`${id}-${name}`}
      defaultSize={pane.width ?? usualWidth}
      {...SIDE}
      {...(pane.isWide && WIDE_SIDE)}
    >
      <Side {...pane} />
    </Panel>
  );

  return (
    <Group className={classes.group} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {start && side('start', start, 280)}
      {start && separator(start)}
      <Panel id={`${id}-main`} minSize="25%">
        <div className={classes.main} data-pane tabIndex={-1}>
          {children}
        </div>
      </Panel>
      {end && separator(end)}
      {end && side('end', end, 320)}
    </Group>
  );
}

function Side({ label, content }: SidePane): ReactNode {
  return (
    <section className={classes.side} aria-label={label} data-pane tabIndex={-1}>
      {content}
    </section>
  );
}
