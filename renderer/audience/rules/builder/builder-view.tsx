import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { startOfDay } from '#shared/audience/time.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { AsOfPicker } from '../../as-of-picker.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { SEGMENT_PARAM } from '../../paths.ts';
import { TextSwitch, TextView, useIsText } from '../../workbench/builder/text-view.tsx';
import { type Group, readDraft } from '../draft/draft.ts';
import { DraftEditor } from '../draft/draft-editor.ts';
import { RuleKeys } from '../rule-commands.tsx';
import { describeCondition } from '../sentence.ts';
import classes from './builder.module.css';
import { BuilderContext, OutcomeContext, useBuilder } from './builder-context.ts';
import { ResultPane } from './result-pane.tsx';
import { RuleGroup } from './rule-group.tsx';
import { useCounts } from './use-counts.ts';
import { useRuleKeys } from './use-rule-keys.ts';

/** A longer one would cover the rules if it stayed in sight. */
const LONG_SENTENCE = 500;

export function BuilderView(): ReactNode {
  const id = useParam(SEGMENT_PARAM);
  const edited = useItem('sitedeck.segments', id);
  const fields = useQuery('sitedeck.profiles.fields', {});
  const others = useQuery('sitedeck.segments', {});

  const show = (segment: Segment | null): ReactNode => (
    <Loaded from={fields}>
      {({ items: [catalogue] }) => (
        <Loaded from={others}>
          {({ items }) =>
            catalogue && (
              <Builder
                key={`${id} ${segment?.Version}`}
                segment={segment}
                catalogue={catalogue}
                segments={items}
              />
            )
          }
        </Loaded>
      )}
    </Loaded>
  );
  return id ? <Loaded from={edited}>{show}</Loaded> : show(null);
}

interface Props {
  segment: Segment | null;
  catalogue: FieldCatalogue;
  segments: Segment[];
}

function Builder({ segment, catalogue, segments }: Props): ReactNode {
  const { t } = useTranslation('rules');
  const commands = useAudienceCommands();
  const { undo, redo, discard, save } = commands.rules.draft;
  const [editor] = useState(() => new DraftEditor(segment));
  const root = useSyncExternalStore(editor.subscribe, editor.root);
  const reading = useMemo(() => readDraft(root), [root]);
  const counts = useCounts(reading);
  useCommandModel(
    RuleKeys.draft,
    useMemo(() => ({ editor, reading, segments }), [editor, reading, segments]),
  );
  const today = startOfDay(counts.now, 0);
  const builder = useMemo(
    () => ({ editor, catalogue, segments, now: new Date(today), RuleGroup }),
    [editor, catalogue, segments, today],
  );
  const sentence = describeCondition(reading.condition, segments);
  const isText = useIsText();

  return (
    <BuilderContext value={builder}>
      <OutcomeContext value={{ reading, counts }}>
        <SplitLayout
          id="builder"
          end={{ label: t('result.title'), content: <ResultPane />, width: 340, folds: true }}
        >
          <ViewHeader
            title={segment?.Name ?? t('builder.new')}
            beside={editor.isChanged && <StatusBadge tone="warning">{t('builder.unsaved')}</StatusBadge>}
          >
            <AsOfPicker />
            <CommandButton command={undo} look="icon" />
            <CommandButton command={redo} look="icon" />
            <CommandButton command={discard} look="quiet" />
            {segment && !editor.isChanged && (
              <CommandButton command={commands.segment.open} model={segment} />
            )}
            <CommandButton command={save} look="primary" />
          </ViewHeader>
          <div className={classes.body}>
            <TextSwitch />
            {editor.isOvertaken && <Callout tone="warning">{t('builder.overtaken')}</Callout>}
            {isText ? <TextView root={root} /> : <Rules root={root} />}
            <section
              className={classes.sentence}
              data-long={sentence.length > LONG_SENTENCE || undefined}
              aria-label={t('builder.inWords')}
            >
              <h2>{t('builder.inWords')}</h2>
              <p>{sentence}</p>
            </section>
          </div>
        </SplitLayout>
      </OutcomeContext>
    </BuilderContext>
  );
}

function Rules({ root }: { root: Group }): ReactNode {
  const { t } = useTranslation(['rules', 'workbench']);
  const keyHandlers = useRuleKeys(useBuilder().editor);
  return (
    <>
      {root.written?.fault && <Callout tone="warning">{t('workbench:text.leftFaulty')}</Callout>}
      <div {...keyHandlers}>
        <RuleGroup group={root} lead={t('group.people')} />
      </div>
    </>
  );
}
