import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import type { Command } from '#shell/commands/command.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { useOpenTab, ViewTabs } from '#shell/ui/view-tabs.tsx';
import { AsOfPicker } from '../../as-of-picker.tsx';
import { AudienceKeys, useAudienceCommands } from '../../commands.tsx';
import { Explorer } from '../../explorer/explorer.tsx';
import { PARAMS } from '../address.ts';
import { InlineText } from '../inline-text.tsx';
import { SegmentMenuButton } from '../segment-menu.tsx';
import classes from '../segments.module.css';
import { useSentence } from '../use-sentence.ts';
import { HistorySection } from './history.tsx';
import { TraitsSection } from './traits.tsx';
import { TrendSection } from './trend.tsx';
import { UseSection } from './use.tsx';

const TABS = ['members', 'insights', 'details'] as const;

export function SegmentDetail({ segment }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const tab = useOpenTab(PARAMS.tab, TABS);
  useCommandModel(AudienceKeys.segment, segment);

  return (
    <>
      <Header segment={segment} showsMembers={tab === 'members'} />
      <ViewTabs param={PARAMS.tab} tabs={TABS} label={(tab) => t(`tabs.${tab}`)}>
        {(tab) => <Panel tab={tab} segment={segment} />}
      </ViewTabs>
    </>
  );
}

function Panel({ tab, segment }: { tab: (typeof TABS)[number]; segment: Segment }): ReactNode {
  if (tab === 'members') return <Explorer within={segment}>{null}</Explorer>;
  return tab === 'insights' ? (
    <ViewBody wide>
      <div className={classes.sideBySide}>
        <TraitsSection segment={segment} />
        <TrendSection segment={segment} />
      </div>
    </ViewBody>
  ) : (
    <ViewBody>
      <UseSection segment={segment} />
      <HistorySection segment={segment} />
    </ViewBody>
  );
}

function Header({ segment, showsMembers }: { segment: Segment; showsMembers: boolean }): ReactNode {
  const { t } = useTranslation('segments');
  const shell = useShell();
  const { rename, describe, favour, restore, save, exportMembers, exportSelection } =
    useAudienceCommands().segment;
  const { edit } = useAudienceCommands().rules;
  const sentence = useSentence();
  const editable = (command: Command<Segment>, text: string | null): ReactNode => {
    const { isAvailable, label } = command.state(segment);
    if (!isAvailable) return text;
    return (
      <button
        type="button"
        className={classes.editable}
        title={label}
        onClick={() => shell.run(command, segment)}
      >
        {text ?? label}
      </button>
    );
  };

  return (
    <ViewHeader
      title={segment.Name}
      renderTitle={(heading) => (
        <InlineText segment={segment} field="Name">
          {heading(editable(rename, segment.Name))}
        </InlineText>
      )}
      beside={
        <Group gap="xs" wrap="nowrap" flex="none" className={classes.star}>
          <CommandButton command={favour} look="icon" />
          {segment.Archived && <StatusBadge>{t('isArchived')}</StatusBadge>}
          {segment.AvailableForPersonalization && <StatusBadge>{t('inVisitorGroups')}</StatusBadge>}
        </Group>
      }
      description={
        <>
          <InlineText segment={segment} field="Description">
            {editable(describe, segment.Description)}
          </InlineText>
          <div className={classes.rule}>{t('ruleIs', { rule: sentence(segment.Condition) })}</div>
        </>
      }
    >
      <AsOfPicker />
      <CommandButton command={restore} />
      <CommandButton command={edit} />
      {showsMembers ? (
        <>
          <CommandButton command={save} look="icon" />
          <CommandButton command={exportSelection}>{t('export.short')}</CommandButton>
        </>
      ) : (
        <CommandButton command={exportMembers}>{t('export.short')}</CommandButton>
      )}
      <SegmentMenuButton segment={segment} />
    </ViewHeader>
  );
}
