import type { Rules } from '../description.ts';

export const adminRules: Rules = {
  'profile.save': { exempt: 'A theme or a language concerns nobody but its user.' },
  'workspace.save': ({ name }) => ({ subject: name }),
  'audit.export': ({ format }, { count }) => ({ count, details: { format } }),

  'backup.create': ({ target }) => ({ details: { file: 'path' in target ? target.path : null } }),
  'backup.deleteKept': ({ name }) => ({ subject: name }),
  'backup.restore': { exempt: 'Its entry is written into the workspace that it brings.' },

  'keys.create': (_, { name, prefix, rights }) => ({ subject: name, details: { prefix, rights } }),
  'keys.revoke': (_, { name, prefix }) => ({ subject: name, details: { prefix } }),
  'keys.noteUse': { exempt: 'It stamps a key once a minute while the key is in use.' },
  'origins.add': (_, { origin }) => ({ subject: origin }),
  'origins.remove': (_, { origin }) => ({ subject: origin }),
  'desktopApi.save': (_, { enabled, port }) =>
    enabled ? { details: { port: String(port) } } : { action: 'desktopApi.stop' },
};
