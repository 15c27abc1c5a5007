export const PERMISSIONS = [
  'console.use',
  'content.read',
  'content.write',
  'content.publish',
  'audience.read',
  'audience.write',
  'addons.read',
  'addons.write',
  'workspace.manage',
  /** Naming a file by its path on the machine that holds the workspace. */
  'files.read',
  'files.write',
] as const;

export type Permission = (typeof PERMISSIONS)[number];

/** Who makes a call. */
export interface Caller {
  name: string;
  roles: string[];
  permissions: Permission[];
}

const ROLE_PERMISSIONS = new Map<string, readonly Permission[]>([
  ['administrator', PERMISSIONS],
  ['editor', ['console.use', 'content.read', 'content.write', 'content.publish']],
  ['marketer', ['console.use', 'audience.read', 'audience.write']],
]);

export function callerWithRoles(name: string, roles: string[]): Caller {
  const permissions = new Set(roles.flatMap((role) => ROLE_PERMISSIONS.get(role) ?? []));
  return { name, roles, permissions: [...permissions] };
}
