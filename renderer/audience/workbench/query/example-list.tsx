import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import { Section, ViewBody } from '#shell/ui/view-frame.tsx';
import { useOverview } from '../../explorer/use-overview.ts';
import classes from '../workbench.module.css';
import { type Example, examplesFor } from './examples.ts';

export function ExampleList({
  catalogue,
  onChoose,
}: {
  catalogue: FieldCatalogue;
  onChoose(example: Example): void;
}): ReactNode {
  const { t } = useTranslation('workbench');
  const overview = useOverview();
  if (!overview) return null;
  return (
    <ViewBody wide>
      <Section
        title={t('examples.title')}
        description={t(overview.hasEvents ? 'examples.hint' : 'examples.noEvents')}
      >
        <div className={classes.examples}>
          {examplesFor(catalogue, overview.lastDay).map((example) => (
            <button key={example.key} type="button" onClick={() => onChoose(example)}>
              {t(`examples.${example.key}`, example.names)} <code>{example.template.Query}</code>
            </button>
          ))}
        </div>
      </Section>
    </ViewBody>
  );
}
