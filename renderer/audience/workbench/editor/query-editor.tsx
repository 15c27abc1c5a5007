import { useDebouncedValue } from '@mantine/hooks';
import { CircleAlert } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import { useShell } from '#shell/shell-context.ts';
import type { Fault } from '../fault.ts';
import { commonValues } from './common-values.ts';
import classes from './editor.module.css';

const CodeEditor = lazy(async () => ({ default: (await import('./code-editor.tsx')).CodeEditor }));

/** Nearly every text is faulty while it is being typed. */
const TYPING_PAUSE_MS = 500;

interface Props {
  template: QueryTemplate;
  fault: Fault | null;
  catalogue: FieldCatalogue;
  isReadOnly?: boolean;
  /** More to tell below the editor, while there is no fault. */
  hint?: string;
  onChange(query: string): void;
}

/** KQL or OData, with its fault underlined and spelled out below. */
export function QueryEditor({
  template,
  fault,
  catalogue,
  isReadOnly = false,
  hint = '',
  onChange,
}: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const shell = useShell();
  const noteId = useId();
  const { Type, Query, Parameters } = template;
  const [settled] = useDebouncedValue(Query, TYPING_PAUSE_MS);
  const shown = settled === Query ? fault : null;
  const values = (field: string, search: string) => commonValues(shell, Type, field, search);

  return (
    <div>
      <div
        className={classes.frame}
        data-faulty={shown ? true : undefined}
        data-read-only={isReadOnly || undefined}
      >
        <Suspense>
          <CodeEditor
            type={Type}
            value={Query}
            fault={shown}
            vocabulary={{ catalogue, parameters: Parameters, values }}
            isReadOnly={isReadOnly}
            describedBy={noteId}
            onChange={onChange}
          />
        </Suspense>
      </div>
      <div id={noteId} className={classes.note}>
        <p role="status">
          {shown && <CircleAlert size="1.1em" aria-hidden />}
          {shown?.message}
        </p>
        {!shown && (isReadOnly ? t('editor.readOnly') : `${hint} ${t('editor.hint')}`)}
      </div>
    </div>
  );
}
