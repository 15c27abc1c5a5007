import { t } from 'i18next';
import { type InstalledAddon, packageUri } from '#shared/addons/package.ts';
import { type Plan, refusalOf } from '#shared/addons/plan.ts';
import type { ChannelInput } from '#shared/channels/index.ts';
import type { Shell } from '#shell/shell.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { say } from '../words.ts';
import { ManualSteps, PlanDetails } from './plan-details.tsx';
import { RefusalDialog } from './refusal-dialog.tsx';

interface Proposal {
  kind: 'install' | 'remove';
  name: string;
  caution?: string;
  plan(): Promise<Plan>;
  carryOut(fingerprint: string, signal: AbortSignal): Promise<unknown>;
}

export async function reviewInstall(
  shell: Shell,
  name: string,
  input: ChannelInput<'addons.plan'>,
): Promise<void> {
  const done = await review(shell, {
    kind: 'install',
    name,
    plan: () => shell.call('addons.plan', input),
    carryOut: (fingerprint, signal) => shell.call('addons.install', { ...input, fingerprint }, { signal }),
  });
  const step = done?.steps.find(({ reason }) => reason === 'requested');
  if (step) shell.context.request({ uri: packageUri(step.id) });
}

export async function reviewRemoval(shell: Shell, { id, title, system }: InstalledAddon): Promise<void> {
  await review(shell, {
    kind: 'remove',
    name: title,
    caution: system ? say('refusal.system', { id }) : undefined,
    plan: () => shell.call('addons.planRemoval', { id, system }),
    carryOut: (fingerprint, signal) => shell.call('addons.remove', { id, system, fingerprint }, { signal }),
  });
}

/** Shows the plan, or why there is none. Answers with the plan if the user had it carried out. */
async function review({ dialogs }: Shell, proposal: Proposal): Promise<Plan | null> {
  const { kind, name, caution } = proposal;
  let plan: Plan;
  try {
    plan = await proposal.plan();
  } catch (error) {
    const refusal = refusalOf(error);
    if (!refusal) throw error;
    const title = t(`addons:${kind}.refused`, { name });
    await dialogs.open((close) => <RefusalDialog title={title} refusal={refusal} onClose={close} />);
    return null;
  }

  const cancel = new AbortController();
  const step = plan.steps.find(({ reason }) => reason === 'requested');
  const subject = { name: step ? `${step.title} ${step.version}` : name };
  let work: Promise<unknown> | undefined;
  await dialogs.open((close) => {
    function run(): Promise<void> {
      work = proposal.carryOut(plan.fingerprint, cancel.signal);
      return work.then(() => close());
    }
    const action = { label: t(`addons:${kind}.action`), isDangerous: kind === 'remove', run };
    return (
      <Dialog
        title={t(`addons:${kind}.title`, subject)}
        width="46rem"
        action={plan.steps.length > 0 ? action : undefined}
        onClose={close}
      >
        <PlanDetails plan={plan} caution={caution} />
      </Dialog>
    );
  });

  // Closing the dialog cancels the work, which may all the same have reached its end by then.
  cancel.abort();
  const isDone = await work?.then(
    () => true,
    () => false,
  );
  if (!isDone) return null;

  const title = t(`addons:${kind}.done`, subject);
  if (plan.manualSteps.length === 0) notifySuccess(title);
  else {
    await dialogs.open((close) => (
      <Dialog title={title} width="38rem" onClose={close}>
        <ManualSteps steps={plan.manualSteps} />
      </Dialog>
    ));
  }
  return plan;
}
