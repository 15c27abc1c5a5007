import { type Database, sql, sqliteCodeOf } from '#core/database/database.ts';
import type { Bounds, Vantage } from '#shared/audience/period.ts';
import { messageOf } from '#shared/errors.ts';
import type { JsonObject } from '#shared/json.ts';
import { type BoundQuery, bind } from '#shared/kql/bind/bind.ts';
import { shapeOf } from '#shared/kql/check.ts';
import { KQL_LIMITS } from '#shared/kql/limits.ts';
import type { Parameters } from '#shared/kql/parameters.ts';
import type { Column } from '#shared/kql/plan.ts';
import { Problem } from '#shared/kql/problem.ts';
import type { KqlResult } from '#shared/kql/result.ts';
import type { Scalar } from '#shared/kql/values/types.ts';
import { commaList, q, type Sql } from '../query/sql/fragment.ts';
import { provideFunctions } from '../query/sql/functions.ts';
import { liesByDevice } from './device-order.ts';
import { toJson } from './output.ts';
import { installRuntime } from './runtime/install.ts';
import type { Watch } from './runtime/watch.ts';
import { createCompiler } from './sql/compile.ts';
import type { EventSource } from './sql/events.ts';
import { compileMembers, type MembersRequest } from './sql/members.ts';
import { fromWhere, orderBy } from './sql/relation.ts';

export interface KqlRequest {
  query: string;
  parameters?: Parameters;
  /** Left out, all scopes. An unknown one is empty. */
  scope?: string;
  /** Applies to `Events`, before the query. */
  bounds?: Bounds;
}

const SQLITE_LIMITS = /tree is too large|too many|parser stack|Recursion limit/i;

/** The scope's id, unless there is no other: most workspaces have one, and then no event's profile has to be looked up. */
export function scopeToTest(db: Database, scope: string | undefined): number | undefined {
  if (scope === undefined) return undefined;
  const scopeId = sql<number>(db, 'SELECT id FROM scopes WHERE name = ?').pluck().get(scope) ?? 0;
  return sql(db, 'SELECT 1 FROM scopes WHERE id <> ?').get(scopeId) ? scopeId : undefined;
}

/** Lives for one call, inside one transaction. Each question has the time limit to itself. */
export class KqlEngine {
  readonly #db: Database;
  readonly #vantage: Vantage;
  readonly #checkpoint: () => void;
  readonly #timeMs: number;
  readonly #watch: Watch;

  /** `checkpoint` throws when the answer is no longer wanted. */
  constructor(db: Database, vantage: Vantage, checkpoint: () => void, timeMs: number = KQL_LIMITS.timeMs) {
    provideFunctions(db, checkpoint);
    this.#db = db;
    this.#vantage = vantage;
    this.#checkpoint = checkpoint;
    this.#timeMs = timeMs;
    this.#watch = installRuntime(db);
  }

  rows(request: KqlRequest, { skip, top }: { skip: number; top: number }): KqlResult {
    const table = this.#begin(request);
    const { plan, fields, order } = table;
    const compiler = createCompiler(this.#sourceFor(request, table), this.#vantage.now);
    const rows = compiler.relation(plan);
    const values = commaList(fields.map(({ column }) => rows.value(column)));
    const sorting = orderBy(order, rows);
    const page = this.#prepare<Scalar[]>(
      q`SELECT ${values} ${fromWhere(rows)} ${sorting} LIMIT ${top + 1} OFFSET ${skip}`,
    );

    const items: JsonObject[] = [];
    let length = 0;
    for (const row of page.raw().safeIntegers().iterate()) {
      for (const value of row) length += typeof value === 'string' ? value.length : 0;
      if (length > KQL_LIMITS.resultLength)
        throw this.#watch.tooLarge(
          `The result has more than ${KQL_LIMITS.resultLength.toLocaleString('en')} characters. Ask for fewer rows or columns.`,
        );
      items.push(
        Object.fromEntries(
          fields.map(({ name, column }, at) => [name, toJson(row[at] ?? null, column.type)]),
        ),
      );
    }

    const isLastPage = items.length <= top && (items.length > 0 || skip === 0);
    const count = (): number =>
      this.#prepare<number>(q`SELECT count(*) ${fromWhere(compiler.relation(plan))}`)
        .pluck()
        .get() ?? 0;
    return {
      columns: shapeOf(table).columns,
      items: items.slice(0, top),
      total: isLastPage ? skip + items.length : count(),
    };
  }

  /** SQL that selects the `profile_id` of everyone in the result. Its time limit runs from now, so use it at once. */
  members(request: KqlRequest, members: MembersRequest = {}): Sql {
    const table = this.bindMembers(request, members);
    const query = compileMembers(
      table.plan,
      table.device,
      this.#sourceFor(request, table),
      this.#vantage.now,
      members,
    );
    // If SQLite finds it too complex, that is said here, where it can be put in the query's terms.
    this.#prepare(query);
    return query;
  }

  /** Refuses a query that cannot choose profiles. `device` is the column by which it does. */
  bindMembers(request: KqlRequest, { occurrences }: MembersRequest): BoundQuery & { device: Column } {
    const table = this.#begin(request);
    const { aggregates, keepsDeviceId } = shapeOf(table);
    const device = table.fields.find(({ name }) => name === 'DeviceId');
    if (!device || !keepsDeviceId)
      throw this.#watch.refusal(
        'The query must keep the string column DeviceId: that is how its rows are matched to profiles.',
      );
    if (aggregates && occurrences)
      throw this.#watch.refusal('Occurrences cannot be counted in a query that has summarize or count.');
    return { ...table, device: device.column };
  }

  #begin({ query, parameters = {} }: KqlRequest): BoundQuery {
    this.#watch.start(query, this.#timeMs, this.#checkpoint);
    try {
      return bind(query, parameters, { needsValues: true });
    } catch (error) {
      throw error instanceof Problem ? error.toCodedError(query) : error;
    }
  }

  #sourceFor({ scope, bounds }: KqlRequest, { canGrow }: BoundQuery): EventSource {
    return {
      scopeId: scopeToTest(this.#db, scope),
      bounds: [{ start: null, end: this.#vantage.eventsBefore }, ...(bounds ? [bounds] : [])],
      rowsPerCheck: canGrow ? 1 : 128,
      liesByDevice: () => liesByDevice(this.#db),
    };
  }

  #prepare<Row>({ text, values }: Sql) {
    this.#watch.check();
    try {
      return this.#db.prepare<unknown[], Row>(text).bind(values);
    } catch (error) {
      const isPastLimit = sqliteCodeOf(error) && SQLITE_LIMITS.test(messageOf(error));
      throw isPastLimit
        ? this.#watch.tooLarge('The query is too complex. Nest less, or compute parts with extend.')
        : error;
    }
  }
}
