import { useClickOutside } from '@mantine/hooks';
import { PanelLeft, PanelRight } from 'lucide-react';
import { type FocusEvent, type ReactNode, useState } from 'react';
import classes from './folded-pane.module.css';

interface Props {
  edge: 'start' | 'end';
  label: string;
  children: ReactNode;
}

/**
 * A side pane as a strip, which unfolds over the work area. Its content can always take the focus,
 * and unfolds when it does, so Tab, F6 and the shortcuts work as in a wide window.
 */
export function FoldedPane({ edge, label, children }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const frame = useClickOutside<HTMLDivElement>(() => setIsOpen(false), ['click']);
  const Icon = edge === 'start' ? PanelLeft : PanelRight;

  function foldIfLeft({ currentTarget, relatedTarget }: FocusEvent): void {
    // The pane's own menus and dialogs lie outside every pane.
    if (relatedTarget?.closest('[data-pane]') && !currentTarget.contains(relatedTarget)) setIsOpen(false);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only watches the focus of what it holds.
    <div ref={frame} className={classes.frame} data-edge={edge} onBlur={foldIfLeft}>
      <button
        type="button"
        className={classes.strip}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        <Icon size="1.1em" aria-hidden />
        <span>{label}</span>
      </button>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: as above. */}
      <div className={classes.sheet} data-open={isOpen || undefined} onFocus={() => setIsOpen(true)}>
        {children}
      </div>
    </div>
  );
}
