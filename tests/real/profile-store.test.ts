import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { serveForTest } from '../hosts/http/support.ts';
import { realJson } from '../support/real-data.ts';
import { workspaceWith } from './audience-data.ts';

const { datasets } = realJson('audience/answers.json');

test.each(Object.keys(datasets))(
  'every OData question about %s gives the right people over HTTP',
  async (name) => {
    const { ask } = await serveForTest({ folder: await workspaceWith(name) });
    const questions = datasets[name].questions.filter(({ odata }) => odata);
    expect(questions).not.toEqual([]);

    for (const { id, odata, count, ids_sha256 } of questions) {
      const { body } = await ask('GET', `/api/v1.0/profiles?$filter=${encodeURIComponent(odata)}&$top=10000`);
      const ids = body.items.flatMap(({ DeviceIds }) => DeviceIds).sort((a, b) => a - b);
      expect.soft([body.total, hash('sha256', ids.join('\n'))], id).toEqual([count, ids_sha256]);
    }
  },
);
