import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { describeFinding, FINDING_KINDS, type Finding } from '#shared/addons/advice.ts';
import { Sentences } from '../sentences.tsx';
import { say } from '../words.ts';
import classes from './advice.module.css';

/** A longer list starts folded, so that it does not push the other feeds out of sight. */
const MAX_UNFOLDED = 6;

export function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const { t } = useTranslation('addons');
  const byKind = Map.groupBy(findings, ({ kind }) => kind);
  return FINDING_KINDS.map((kind) => {
    const members = byKind.get(kind);
    return (
      members && (
        <details key={kind} className={classes.findings} open={members.length <= MAX_UNFOLDED}>
          <summary>{t(`feeds.findings.${kind}`, { count: members.length })}</summary>
          <Sentences
            tone={members.some(isSerious) ? 'warning' : 'neutral'}
            sentences={members.map((finding) => describeFinding(finding, say))}
          />
        </details>
      )
    );
  });
}

function isSerious(finding: Finding): boolean {
  return finding.kind === 'duplicate' ? finding.differs : finding.kind !== 'misnamed';
}
