import { Table } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import type { AuditEntry } from '#shared/admin/audit.ts';
import { formatDateTime, formatLanguage, formatTime } from '#shell/i18n/format.ts';
import classes from './audit.module.css';
import { TargetLink } from './target-link.tsx';

const KEY_MARK = 'key:';

const DETAIL_FORMATS: Record<string, (value: string) => string> = {
  language: formatLanguage,
  time: formatDateTime,
};

export function userLabel(user: string): string {
  return user.startsWith(KEY_MARK) ? t('audit:key', { name: user.slice(KEY_MARK.length) }) : user;
}

export function EntryRow({ entry }: { entry: AuditEntry }): ReactNode {
  const { at, since, user, addon, area, details } = entry;
  return (
    <Table.Tr>
      <Table.Td className={classes.brief}>
        <time dateTime={at}>{formatDateTime(at)}</time>
        {formatTime(since) !== formatTime(at) && (
          <small>{t('audit:since', { time: formatTime(since) })}</small>
        )}
      </Table.Td>
      <Table.Td className={classes.who}>
        {userLabel(user)}
        {addon && <small>{t('audit:through', { addon })}</small>}
      </Table.Td>
      <Table.Td className={classes.what}>
        <Sentence entry={entry} />
        {details.length > 0 && (
          <small>
            {details
              .map(({ name, label, value }) => `${label}: ${DETAIL_FORMATS[name]?.(value) ?? value}`)
              .join(' · ')}
          </small>
        )}
      </Table.Td>
      <Table.Td className={classes.brief}>{t(`audit:areas.${area}`)}</Table.Td>
    </Table.Tr>
  );
}

function Sentence({ entry: { text, subject, subjectAt, target } }: { entry: AuditEntry }): ReactNode {
  if (subject === null || subjectAt === null) return text;
  return (
    <>
      {text.slice(0, subjectAt)}
      <bdi className={classes.subject}>
        {target ? <TargetLink target={target}>{subject}</TargetLink> : subject}
      </bdi>
      {text.slice(subjectAt + subject.length)}
    </>
  );
}
