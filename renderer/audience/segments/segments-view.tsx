import { type ReactNode, useLayoutEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { parseContextUri } from '#shared/context.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { CONTEXT_PARAM } from '#shell/context/context-routing.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { AudienceKeys, useAudienceCommands } from '../commands.tsx';
import { Explorer } from '../explorer/explorer.tsx';
import { SEGMENT_PARAM, SEGMENTS_PATH } from '../paths.ts';
import { describeCondition } from '../rules/sentence.ts';
import { SegmentList } from './segment-list.tsx';

/** The list of segments, or the members of the one that is open. */
export function SegmentsView(): ReactNode {
  const { router } = useShell();
  const openId = useParam(SEGMENT_PARAM);
  const segment = useItem('sitedeck.segments', openId);
  const uri = useParam(CONTEXT_PARAM);
  const context = parseContextUri(uri ?? '');
  const nextId = context?.type === SEGMENT_CONTEXT && context.id !== openId ? context.id : null;

  // A segment opens without the filters of what was shown before it.
  useLayoutEffect(() => {
    if (nextId)
      router.navigate(SEGMENTS_PATH, {
        params: { [CONTEXT_PARAM]: uri, [SEGMENT_PARAM]: nextId },
        replace: true,
      });
  }, [router, uri, nextId]);

  if (nextId) return null;
  if (!openId) return <SegmentList />;
  return <Loaded from={segment}>{(value) => <Members key={openId} segment={value} />}</Loaded>;
}

function Members({ segment }: { segment: Segment }): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  const { save, rename, archive, restore } = useAudienceCommands().segment;
  const others = useQuery('sitedeck.segments', {}).value?.items ?? [];
  useCommandModel(AudienceKeys.segment, segment);

  return (
    <Explorer within={segment}>
      <ViewHeader
        title={segment.Name}
        beside={segment.Archived && <StatusBadge>{t('segments:isArchived')}</StatusBadge>}
        description={
          <>
            {segment.Description && <div>{segment.Description}</div>}
            {t('segments:ruleIs', { rule: describeCondition(segment.Condition, others) })}
          </>
        }
      >
        <CommandButton command={rename} look="icon" />
        <CommandButton command={segment.Archived ? restore : archive} look="icon" />
        <CommandButton command={save} />
      </ViewHeader>
    </Explorer>
  );
}
