import { Hono } from 'hono';
import { locateInstallation } from '#core/installation.ts';
import { serveConsoleFile } from '../../console-files.ts';
import { openApiDocument } from './openapi.ts';
import { VERSIONS } from './operation.ts';
import { OPERATIONS } from './routes.ts';

/** The reference page and its documents. They say nothing about a workspace, so they need no key. */
export function referenceApp(): Hono {
  const { referenceFolder } = locateInstallation();
  const app = new Hono({ strict: false });
  for (const version of VERSIONS)
    app.get(`/swagger/${version}/swagger.json`, () => Response.json(openApiDocument(OPERATIONS, version)));
  return app.get('/swagger/*', ({ req }) => {
    const isAsset = req.path.startsWith('/swagger/assets/');
    const page = new Request(new URL('/swagger/index.html', req.url));
    return serveConsoleFile(referenceFolder, isAsset ? req.raw : page);
  });
}
