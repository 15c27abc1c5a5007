import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { EventContext, useBuilder } from '../builder/builder-context.ts';
import { usePartModel } from '../builder/part-tools.tsx';
import type { DraftEvent } from '../draft/draft.ts';
import classes from './editors.module.css';
import { type InputProps, Picker } from './inputs.tsx';

/** A type's option is its name behind this, so that no name can be taken for "any event". */
const TYPE = 'type:';

export function EventPicker({ label, value: event, onChange }: InputProps<DraftEvent>): ReactNode {
  const { t } = useTranslation('rules');
  const { eventTypes } = useBuilder().catalogue;
  const names = new Set([...eventTypes.map(({ name }) => name), ...(event.type ? [event.type] : [])]);
  return (
    <Picker
      label={label}
      data={[
        { value: TYPE, label: t('event.any') },
        ...[...names].map((name) => ({ value: TYPE + name, label: name })),
      ]}
      value={TYPE + (event.type ?? '')}
      onChange={(value) => onChange({ ...event, type: value.slice(TYPE.length) || undefined })}
    />
  );
}

/** The conditions on an event's fields, or the button that adds the first. `name` tells two events apart. */
export function EventConditions({ event, name }: { event: DraftEvent; name?: string }): ReactNode {
  const { t } = useTranslation('rules');
  const { addRule } = useAudienceCommands().rules.part;
  const { RuleGroup } = useBuilder();
  const { type, where } = event;
  const model = usePartModel(where);
  if (where.parts.length === 0 && where.mode === 'all')
    return (
      <span data-part={where.id}>
        <CommandButton command={addRule} model={model} look="quiet">
          {name ? t('event.whereNamed', { name }) : t('event.where')}
        </CommandButton>
      </span>
    );
  return (
    <div className={classes.below}>
      <EventContext value={{ type }}>
        <RuleGroup group={where} lead={t('group.events', { name: name ?? t('event.the') })} />
      </EventContext>
    </div>
  );
}
