import { SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { DEFINITION_TYPES, type FilterDefinition, type QueryTemplate } from '#shared/audience/definition.ts';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import { CodedError } from '#shared/errors.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifyError } from '#shell/ui/notices.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { useAsOf } from '../../as-of.ts';
import { AsOfPicker } from '../../as-of-picker.tsx';
import { QueryEditor } from '../editor/query-editor.tsx';
import { ParameterList } from '../parameters/parameter-list.tsx';
import { Result } from '../result/result.tsx';
import { ScopeChoice } from '../scope-choice.tsx';
import classes from '../workbench.module.css';
import { useWorkbench, WorkbenchKeys } from '../workbench.ts';
import type { Draft } from './drafts.ts';
import { ExampleList } from './example-list.tsx';
import { openQuery, withEdit } from './open-query.ts';
import { QueryHeader } from './query-header.tsx';
import { Runner } from './runner.ts';

interface Props {
  id: string;
  saved: FilterDefinition | undefined;
  draft: Draft | undefined;
  catalogue: FieldCatalogue;
}

export function QueryPane({ id, saved, draft, catalogue }: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const shell = useShell();
  const { drafts, commands } = useWorkbench();
  const [runner] = useState(() => new Runner(shell.call));
  useEffect(() => () => runner.cancel(), [runner]);
  const { isRunning, answer, failure } = useSyncExternalStore(runner.subscribe, runner.state);
  const [scope, setScope] = useState<string>();
  const asOf = useAsOf();

  const query = useMemo(() => openQuery(id, saved, draft), [id, saved, draft]);
  const model = useMemo(() => {
    const request = { definition: query.template, parameters: query.values, scope, asOf };
    return { query, request, runner, isRunning, answer };
  }, [query, scope, asOf, runner, isRunning, answer]);
  useCommandModel(WorkbenchKeys.query, model);
  useCommandModel(WorkbenchKeys.definition, saved);

  function keep(next: Draft): void {
    try {
      drafts.set(id, next);
    } catch {
      notifyError(new CodedError('storage', t('notKept')));
    }
  }
  const edit = (change: Partial<QueryTemplate>): void => keep(withEdit(saved, drafts.all().get(id), change));
  const { template } = query;
  const isReadOnly = saved?.Shared === true;

  return (
    <>
      <QueryHeader query={query} />
      <div className={classes.query}>
        {query.isOvertaken && <Callout tone="warning">{t('overtaken')}</Callout>}
        <div className={classes.bar}>
          {isReadOnly ? (
            <Text size="xs" fw={500}>
              {t(`type.${template.Type}`)}
            </Text>
          ) : (
            <SegmentedControl
              aria-label={t('type.label')}
              data={DEFINITION_TYPES.map((value) => ({ value, label: t(`type.${value}`) }))}
              value={template.Type}
              onChange={(Type) => edit({ Type })}
            />
          )}
          <ScopeChoice value={scope} onChange={setScope} />
          <span className={classes.spacer} />
          <AsOfPicker />
          <CommandButton command={commands.query.run} look="primary" />
        </div>
        <QueryEditor
          template={template}
          fault={query.fault}
          catalogue={catalogue}
          isReadOnly={isReadOnly}
          hint={t('editor.parameterHint', { example: '{{name}}' })}
          onChange={(Query) => edit({ Query })}
        />
        <ParameterList
          template={template}
          values={draft?.values ?? {}}
          isReadOnly={isReadOnly}
          onType={(name, type) =>
            edit({ Parameters: { ...(draft?.edited ?? saved)?.Parameters, [name]: type } })
          }
          onValue={(name, value) => keep({ ...draft, values: { ...draft?.values, [name]: value } })}
        />
      </div>
      {query.isBlank && !saved ? (
        <ExampleList
          catalogue={catalogue}
          onChoose={({ template: definition, values }) => {
            keep({ edited: definition, values });
            void runner.run({ definition, parameters: values, scope, asOf });
            document.querySelector<HTMLElement>('main [contenteditable]')?.focus();
          }}
        />
      ) : (
        <Result model={model} failure={failure} />
      )}
    </>
  );
}
