import { type ReactNode, use } from 'react';
import { useTranslation } from 'react-i18next';
import { fieldRule } from '#shared/audience/condition.ts';
import { payloadKeys } from '#shared/audience/field.ts';
import { useDefinitionSubjects } from '../../workbench/builder/definition-rule.tsx';
import { EventContext, useBuilder } from '../builder/builder-context.ts';
import type { DraftRule, Row } from '../draft/draft.ts';
import { consoleVoice, fieldLabel } from '../sentence.ts';
import { useFields } from './fields.ts';
import { Picker } from './inputs.tsx';
import { didEvent, kindOf, SUBJECTS, startOf } from './kinds.ts';
import { firstTestFor } from './test-editor.tsx';

const DID = 'did:';

interface Props {
  row: Row;
  onChange(rule: DraftRule, isNegated: boolean): void;
}

/** A row's first control: what the rule is about. */
export function SubjectPicker({ row: { rule, isNegated }, onChange }: Props): ReactNode {
  const { t } = useTranslation(['rules', 'workbench']);
  const { catalogue } = useBuilder();
  const isAboutEvents = use(EventContext) !== null;
  const fields = useFields(rule?.kind === 'field' ? rule.field : undefined);
  const definitions = useDefinitionSubjects(rule);

  const { say } = consoleVoice();
  const subjects = (heading: keyof typeof SUBJECTS) =>
    Object.keys(SUBJECTS[heading]).map((value) => ({ value, label: say(`subjects.${value}`) }));
  const { fixed = [], payload = [] } = Object.groupBy(
    fields.map(({ path }) => ({ value: path, label: fieldLabel(path) })),
    ({ value }) => (payloadKeys(value) ? 'payload' : 'fixed'),
  );
  // Someone who wants buyers types "order" sooner than "did".
  const eventTypes = catalogue.eventTypes.map(({ name }) => ({
    value: DID + name,
    label: t('subjects.didType', { name }),
  }));
  const data = isAboutEvents
    ? [...payload, ...fixed]
    : [
        { group: t('headings.behaviour'), items: subjects('behaviour') },
        { group: t('headings.membership'), items: subjects('membership') },
        { group: t('headings.profile'), items: [...subjects('profile'), ...fixed] },
        { group: t('headings.payload'), items: payload },
        { group: t('headings.events'), items: eventTypes },
        { group: t('workbench:title'), items: definitions.map(({ value, label }) => ({ value, label })) },
      ];

  function choose(subject: string): void {
    if (subject.startsWith(DID)) {
      onChange(didEvent(subject.slice(DID.length)), false);
      return;
    }
    const field = fields.find(({ path }) => path === subject);
    const start = definitions.find(({ value }) => value === subject)?.start ?? startOf(subject);
    const next = field ? fieldRule(field.path, firstTestFor(field)) : start?.(rule, catalogue);
    if (next) onChange(next, subject === 'didNot');
  }

  return (
    <Picker
      isSubject
      label={t('inputs.subject')}
      placeholder={t(isAboutEvents ? 'inputs.chooseField' : 'inputs.chooseSubject')}
      data={data}
      value={rule ? (kindOf(rule).subject?.(rule, isNegated) ?? rule.kind) : ''}
      onChange={choose}
    />
  );
}
