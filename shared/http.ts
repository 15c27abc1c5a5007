/** The routes that the console's page uses when it is served over HTTP. */
export const CONSOLE_ROUTES = {
  call: '/api/console/call',
  announcements: '/api/console/announcements',
  uploads: '/api/console/uploads',
  downloads: '/api/console/downloads',
  signIn: '/api/console/sign-in',
  signOut: '/api/console/sign-out',
  password: '/api/console/password',
} as const;

/** A page on another site cannot send this header without asking first, and is never given leave. */
export const SAME_SITE_HEADER = 'X-Requested-With';
