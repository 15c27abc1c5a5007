import { createRequire } from 'node:module';
import { EVENT_COLUMNS } from '#shared/kql/catalogue/events.ts';

// Microsoft's parser and analyser. They are C# turned into JavaScript, and install themselves as globals.
const require = createRequire(import.meta.url);
require('@kusto/language-service-next/bridge.min.js');
require('@kusto/language-service-next/Kusto.Language.Bridge.min.js');
const { Bridge, Kusto } = globalThis;
const { GlobalState, KustoCode, Symbols } = Kusto.Language;

const schema = Object.entries(EVENT_COLUMNS).map(([name, type]) => `${name}:${type}`);
const events = Symbols.TableSymbol.From(`(${schema})`).WithName('Events');
const globals = GlobalState.Default.WithDatabase(new Symbols.DatabaseSymbol.ctor('site', [events]));

/** What Microsoft makes of a query. Parameters become literals of their type, since `{{…}}` is Profile Store's own. */
export function askMicrosoft(query, parameters = {}) {
  const text = query.replace(/\{\{ *(\w+) *\}\}/g, (whole, name) => {
    const type = parameters[name]?.type;
    return { string: '"a"', decimal: 'real(1)', undefined: whole }[type] ?? `${type}(null)`;
  });
  const code = KustoCode.ParseAndAnalyze(text, globals);
  const errorsIn = (diagnostics) =>
    Bridge.toArray(diagnostics)
      .filter(({ Severity }) => Severity === 'Error')
      .map(({ Message }) => Message);
  return {
    errors: errorsIn(code.GetDiagnostics()),
    columns: Bridge.toArray(code.ResultType?.Columns ?? []).map(({ Name, Type }) => ({
      name: Name,
      type: Type.Name,
    })),
  };
}
