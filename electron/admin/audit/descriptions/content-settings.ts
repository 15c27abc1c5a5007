import type { ContentType } from '#shared/content/model.ts';
import type { Description, Rules } from '../description.ts';
import { item, nameOf } from './content-item.ts';

const contentType = (_: unknown, { id, name }: ContentType): Description => ({
  subject: name,
  target: { kind: 'type', id: String(id) },
});
const named = (_: unknown, { name }: { name: string }): Description => ({ subject: name });
const category = (_: unknown, { path }: { path: string }): Description => ({ subject: path });

export const contentSettingRules: Rules = {
  'content.setAccess': ({ id, entries }, _, workspace) =>
    entries
      ? item(workspace, id, { rights: entries.map(({ name, levels }) => `${name} (${levels.join(', ')})`) })
      : { ...item(workspace, id), action: 'content.inheritAccess' },
  'content.saveDelivery': ({ isPublic }) => ({
    action: isPublic ? 'content.openDelivery' : 'content.closeDelivery',
  }),
  'content.addVisitorGroup': named,
  'content.saveVisitorGroup': named,
  'content.removeVisitorGroup': named,

  'content.addType': contentType,
  'content.saveType': contentType,
  'content.removeType': named,
  'content.addCategory': category,
  'content.saveCategory': category,
  'content.removeCategory': category,

  'content.addLanguage': (_, { code }) => ({ subject: code }),
  'content.removeLanguage': (_, { code, deleted }) => ({
    subject: code,
    details: { items: deleted || null },
  }),
  'content.setLanguageSettings': ({ id }, _, workspace) => item(workspace, id),

  'content.setAddress': ({ id, language, segment, simpleAddress }, _, workspace) =>
    item(workspace, id, { language, address: [segment ?? [], simpleAddress ?? []].flat() }),
  'content.saveSite': (_, { id, name, hosts }, workspace) => ({
    ...item(workspace, id, { hosts: hosts.map((host) => host.name) }),
    subject: name,
  }),
  'content.addRoute': (_, { type, template }) => ({ subject: type, details: { address: template } }),
  'content.removeRoute': (_, { type, template }) => ({ subject: type, details: { address: template } }),
  'content.saveRedirect': (_, { from, target }) => ({ subject: from, details: { to: target.name } }),
  'content.removeRedirect': (_, { from }) => ({ subject: from }),
  'content.replaceTrashed': ({ id, targetId }, _, workspace) =>
    item(workspace, id, { to: nameOf(workspace, targetId) }),
};
