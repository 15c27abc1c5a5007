import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { DefinitionEffect } from '#shared/audience/definition.ts';
import type { definitionsChannels } from '#shared/channels/audience/definitions.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { planSave, removeDefinition } from '../definitions/changes.ts';
import { allDefinitions, getDefinition, writeDefinition } from '../definitions/definitions.ts';
import { exportRows } from '../definitions/export-rows.ts';
import { previewTemplate } from '../definitions/preview.ts';
import type { Ask } from '../query/ask.ts';

export function definitionsHandlers(db: Database, ask: Ask): Handlers<typeof definitionsChannels> {
  return {
    'definitions.list': () => pageOf(allDefinitions(db)),

    'definitions.get': ({ Id }) => getDefinition(db, Id),

    'definitions.preview': ({ definition, asOf, skip, top, ...usage }, call) =>
      ask(call, asOf, (engine) => {
        const template = typeof definition === 'string' ? getDefinition(db, definition) : definition;
        return previewTemplate(db, engine, template, usage, { skip, top });
      }),

    'definitions.export': ({ definition, asOf, format, target, ...usage }, call) =>
      exportRows(
        (page) => ask(call, asOf, (engine) => previewTemplate(db, engine, definition, usage, page)),
        call.createFile(target),
        format,
      ),

    'definitions.rehearse': (draft, call) =>
      ask(call, undefined, (engine) => {
        const effects: DefinitionEffect[] = [];
        planSave(db, draft, call.now, (rule, { SegmentId, Name }) =>
          effects.push({ SegmentId, Name, count: engine.count(rule) }),
        );
        return pageOf(effects);
      }),

    'definitions.save': (draft, call) =>
      ask(call, undefined, (engine) => {
        // Asking about nobody compiles a rule without running it.
        const definition = planSave(db, draft, call.now, (rule) => engine.filterIds(rule, []));
        writeDefinition(db, definition);
        return definition;
      }),

    'definitions.remove': ({ Id }) => removeDefinition(db, Id),
  };
}
