import { Textarea } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { SEGMENT_LIMITS, type Segment } from '#shared/audience/segment.ts';
import { isCoded, messageOf } from '#shared/errors.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../commands.tsx';
import type { TextField } from './editing.ts';

interface Props {
  segment: Segment;
  field: TextField;
}

/** Shows its children, or a box in their place while the field is being edited. */
export function InlineText({ segment, field, children }: Props & { children: ReactNode }): ReactNode {
  const { editing } = useAudienceCommands().segment;
  const { SegmentId } = segment;
  const isEditing = useSyncExternalStore(editing.subscribe, () => editing.isOn(SegmentId, field));
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => () => editing.stop(SegmentId, field), [editing, SegmentId, field]);

  function finish(): void {
    const hadFocus = place.current?.contains(document.activeElement);
    editing.stop(SegmentId, field);
    if (hadFocus)
      requestAnimationFrame(() => {
        if (document.activeElement === document.body)
          place.current?.parentElement?.querySelector('button')?.focus();
      });
  }

  return (
    <div ref={place} style={{ minWidth: 0, flex: isEditing ? '0 1 40rem' : undefined }}>
      {isEditing ? <Editor segment={segment} field={field} onDone={finish} /> : children}
    </div>
  );
}

/** Enter or leaving saves, and Esc gives up. A refusal keeps what was typed. */
function Editor({ segment, field, onDone }: Props & { onDone(): void }): ReactNode {
  const { t } = useTranslation('segments');
  const store = useShell().stores.get('sitedeck.segments');
  const [seen, setSeen] = useState(segment);
  const [text, setText] = useState(segment[field] ?? '');
  const [failure, setFailure] = useState<string>();
  const isSettling = useRef(false);
  const box = useRef<HTMLTextAreaElement>(null);
  // A frame later, since a menu or the palette gives the focus back as it closes.
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      box.current?.focus();
      box.current?.select();
    });
    return () => cancelAnimationFrame(frame);
  }, []);

  function leave(): void {
    isSettling.current = true;
    onDone();
  }

  async function save(): Promise<void> {
    if (isSettling.current) return;
    if (text.trim() === (seen[field] ?? '')) return leave();
    if (field === 'Name' && !text.trim()) return setFailure(t('edit.nameNeeded'));
    isSettling.current = true;
    try {
      await store.put({ SegmentId: seen.SegmentId, Version: seen.Version, [field]: text });
      onDone();
    } catch (error) {
      const newer = isCoded(error, 'conflict') && error.details ? await store.refresh(seen.SegmentId) : null;
      if (newer) setSeen(newer);
      setFailure(newer ? t('edit.changedMeanwhile', { text: newer[field] ?? '' }) : messageOf(error));
      isSettling.current = false;
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') void save();
    else leave();
  }

  return (
    <Textarea
      ref={box}
      aria-label={t(`edit.${field}`)}
      autosize
      maw="40rem"
      value={text}
      maxLength={field === 'Name' ? SEGMENT_LIMITS.nameLength : SEGMENT_LIMITS.descriptionLength}
      error={failure}
      errorProps={{ role: 'alert' }}
      onChange={({ currentTarget: { value } }) => {
        setText(field === 'Name' ? value.replace(/\n/g, ' ') : value);
        setFailure(undefined);
      }}
      onClick={(event) => event.stopPropagation()}
      onBlur={() => failure || void save()}
      onKeyDown={onKeyDown}
    />
  );
}
