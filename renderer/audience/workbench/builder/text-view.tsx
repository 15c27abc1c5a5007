import { List, SegmentedControl } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { Callout } from '#shell/ui/status.tsx';
import { useBuilder } from '../../rules/builder/builder-context.ts';
import type { Group } from '../../rules/draft/draft.ts';
import { describeCondition } from '../../rules/sentence.ts';
import { QueryEditor } from '../editor/query-editor.tsx';
import { textOf, withText } from './rule-text.ts';

const VIEW_PARAM = 'view';
const VIEWS = ['rules', 'odata'] as const;

export function useIsText(): boolean {
  return useParam(VIEW_PARAM) === 'odata';
}

export function TextSwitch(): ReactNode {
  const { t } = useTranslation('workbench');
  const { router } = useShell();
  return (
    <SegmentedControl
      aria-label={t('text.showAs')}
      style={{ flex: 'none', alignSelf: 'start' }}
      data={VIEWS.map((value) => ({ value, label: t(`text.${value}`) }))}
      value={useIsText() ? 'odata' : 'rules'}
      onChange={(view) =>
        router.setParams({ [VIEW_PARAM]: view === 'rules' ? null : view }, { replace: true })
      }
    />
  );
}

/** The builder's draft as OData. Looking changes nothing; each text that can be read replaces the rules. */
export function TextView({ root }: { root: Group }): ReactNode {
  const { t } = useTranslation('workbench');
  const { editor, catalogue, segments } = useBuilder();
  const shown = useMemo(() => textOf(root), [root]);

  if ('text' in shown)
    return (
      <QueryEditor
        template={{ Type: 'Profiles', Query: shown.text, Parameters: {} }}
        fault={shown.fault}
        catalogue={catalogue}
        onChange={(text) => editor.write(withText(editor.root(), text))}
      />
    );
  if (shown.obstacles.length === 0) return <Callout>{t('text.unfinished')}</Callout>;
  return (
    <Callout>
      {t('text.obstacles', { count: shown.obstacles.length })}
      <List my="xs" fz="inherit" fw={500}>
        {[...new Set(shown.obstacles.map((rule) => describeCondition(rule, segments)))].map((sentence) => (
          <List.Item key={sentence}>{sentence}</List.Item>
        ))}
      </List>
      {t('text.obstaclesWhy')}
    </Callout>
  );
}
