import { useWindowEvent } from '@mantine/hooks';
import { FileDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '../shell-context.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import classes from './console.module.css';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files dropped anywhere on the window, unless a view has taken the drop itself. */
export function DropZone(): ReactNode {
  const { t } = useTranslation();
  const { files, host } = useShell();
  // Entering a child fires before leaving its parent, so only a count tells when the window is left.
  const [depth, setDepth] = useState(0);

  useWindowEvent('dragenter', (event) => carriesFiles(event) && setDepth((before) => before + 1));
  useWindowEvent(
    'dragleave',
    (event) => carriesFiles(event) && setDepth((before) => Math.max(0, before - 1)),
  );
  useWindowEvent('dragover', (event) => carriesFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    setDepth(0);
    if (!carriesFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    void files.open([...(event.dataTransfer?.files ?? [])].map(host.pick));
  });

  if (depth === 0) return null;
  const kinds = files
    .usableOpeners()
    .map(({ label, extensions }) => <div key={label()}>{`${label()}: .${extensions.join(', .')}`}</div>);
  return (
    <div className={classes.dropZone}>
      <EmptyState icon={FileDown} title={t('files.dropHere')} description={kinds} />
    </div>
  );
}
