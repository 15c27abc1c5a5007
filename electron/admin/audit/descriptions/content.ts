import type { ContentData } from '#shared/content/model.ts';
import { fileNameOf } from '#shared/files.ts';
import { type Description, givenFields, type Rules } from '../description.ts';
import { branch, item, nameOf, parentNameOf } from './content-item.ts';

const answered = (_: unknown, content: ContentData): Description => branch(content);

export const contentRules: Rules = {
  'content.create': (_, content, workspace) =>
    branch(content, { type: content.type, under: nameOf(workspace, content.parentId) }),
  'content.upload': ({ parentId }, { items }, workspace) =>
    items.map((media) => branch(media, { under: nameOf(workspace, parentId) })),
  'content.copy': ({ id }, copy, workspace) =>
    item(workspace, copy.id, { original: nameOf(workspace, id), under: parentNameOf(workspace, copy.id) }),
  'content.save': (changes, content) => ({
    ...branch(content, {
      fields: [
        ...givenFields(changes, 'name', 'shortcut', 'visibleInMenu'),
        ...Object.keys(changes.values ?? {}),
      ],
    }),
    merges: true,
  }),
  'content.takeValue': ({ field }, content) => ({
    ...branch(content, { fields: [field.replace(/^@/, '')] }),
    action: 'content.save',
    merges: true,
  }),
  'content.replaceFile': ({ file }, content) => branch(content, { file: fileNameOf(file) }),
  'content.rename': {
    before({ key }, workspace) {
      const previously = nameOf(workspace, key.id);
      return (content) => branch(content, { previously });
    },
  },

  'content.move': {
    before({ id }, workspace) {
      const previously = parentNameOf(workspace, id);
      return () => item(workspace, id, { under: parentNameOf(workspace, id), previously });
    },
  },
  'content.order': ({ id }, _, workspace) => item(workspace, id),
  'content.trash': ({ id }, { items }, workspace) => item(workspace, id, { items: items > 1 ? items : null }),
  'content.restore': ({ id }, _, workspace) => item(workspace, id, { under: parentNameOf(workspace, id) }),
  'content.emptyTrash': {
    before({ id }, workspace) {
      const subject = nameOf(workspace, id);
      return ({ items }) => ({ subject, details: { items }, ...(subject && { action: 'content.delete' }) });
    },
  },

  'content.publish': answered,
  'content.markReady': answered,
  'content.withdraw': answered,
  'content.reject': answered,
  'content.schedule': ({ at }, content) => branch(content, { time: at }),
  'content.expire': ({ at }, content) =>
    at === null ? { ...branch(content), action: 'content.unexpire' } : branch(content, { time: at }),
  'content.publishDue': { exempt: 'Nobody acts. The entry is that of whoever scheduled the version.' },
  'content.draftFrom': answered,
  'content.makeCommonDraft': answered,
  'content.revert': answered,
  'content.deleteVersion': answered,

  'content.translate': answered,
  'content.markUpToDate': answered,
  'content.deleteTranslation': ({ id, language }, _, workspace) => item(workspace, id, { language }),

  'content.bulk': ({ action, selection }, { changed }, workspace) =>
    changed === 0
      ? null
      : {
          action: `content.bulk.${action.kind}`,
          count: changed,
          details: {
            ...(action.kind === 'replace' && { found: action.find, replacement: action.replacement }),
            ...(action.kind === 'edit' && { fields: [action.field] }),
            under: nameOf(workspace, action.kind === 'move' ? action.parentId : selection.under),
          },
        },
  'content.undo': (_, { action, subject }) => ({ action: `content.undo.${action}`, subject }),

  'content.import': (_, { file, topId, created, updated }) => ({
    subject: file,
    ...(topId !== null && { target: { kind: 'content', id: String(topId) } }),
    details: { created, updated },
  }),
  'content.export': ({ rootId }, { items }, workspace) => item(workspace, rootId, { items }),
};
