import type { Auditor } from '#core/audit.ts';
import type { Workspace } from '#core/workspace.ts';
import { AUDIT_AREAS, type AuditArea } from '#shared/admin/audit.ts';
import { type ChannelName, channelNamed } from '#shared/channels/index.ts';
import type { Rule, Rules } from './description.ts';
import { addonRules } from './descriptions/addons.ts';
import { adminRules } from './descriptions/admin.ts';
import { audienceRules } from './descriptions/audience.ts';
import { contentRules } from './descriptions/content.ts';
import { contentSettingRules } from './descriptions/content-settings.ts';
import { userRules } from './descriptions/users.ts';
import { recordEntry } from './record.ts';

const RULES: Record<AuditArea, Rules> = {
  content: { ...contentRules, ...contentSettingRules },
  audience: audienceRules,
  addons: addonRules,
  admin: { ...adminRules, ...userRules },
};

export function ruleFor(channel: ChannelName): { area: AuditArea; rule: Rule } | undefined {
  for (const area of AUDIT_AREAS) {
    const rule = RULES[area][channel];
    if (rule) return { area, rule };
  }
}

/** A write that nobody has described still leaves its channel's name. */
const UNDESCRIBED = { area: 'admin', rule: () => ({}) } as const;

export function createAuditor(workspace: Workspace): Auditor {
  return ({ channel, input, caller, now }) => {
    const found = ruleFor(channel) ?? (channelNamed(channel).writes && UNDESCRIBED);
    if (!found) return null;
    const { area, rule }: { area: AuditArea; rule: Rule } = found;
    if ('exempt' in rule) return null;
    const describe =
      'before' in rule
        ? rule.before(input as never, workspace)
        : (output: never) => rule(input as never, output, workspace);

    return (db, output) => {
      const common = { at: now, area, addon: caller.addon, actor: caller.name, action: channel };
      for (const description of [describe(output as never) ?? []].flat())
        recordEntry(db, { ...common, ...description });
    };
  };
}
