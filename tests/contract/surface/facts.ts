const REQUIRED = 'required';
/** `.field`, ` --flag`, `(1)` or `[]`. */
const LAST_PART = /(\.[^. [(]+| [^. [(]+|\(\d+\)|\[\])$/;

/** One part of the public surface: names, each with what it may be. A line reads `name: a | b | required`. */
export class Facts extends Map<string, Set<string>> {
  add(name: string, ...traits: (string | false | undefined)[]): this {
    const known = this.get(name) ?? new Set();
    for (const trait of traits) if (trait) known.add(trait);
    return this.set(name, known);
  }

  require(name: string, isRequired = true): this {
    return this.add(name, isRequired && REQUIRED);
  }

  static parse(text: string): Facts {
    const facts = new Facts();
    for (const line of text.split(/\r?\n/).filter((each) => each && !each.startsWith('#'))) {
      const [, name = line, traits] = /^(.*?): (.*)$/.exec(line) ?? [];
      facts.add(name, ...(traits?.split(' | ') ?? []));
    }
    return facts;
  }

  toString(): string {
    const lineOf = (name) => [name, [...this.get(name)].join(' | ')].filter(Boolean).join(': ');
    return `${[...this.keys()].sort().map(lineOf).join('\n')}\n`;
  }
}

/**
 * What would stop working for someone who relies on `recorded`. What is sent to Sitedeck may take more types,
 * but may not become required. What it answers (`isAnswer`) may not get another type.
 */
export function breaksOf(recorded: Facts, current: Facts, isAnswer = false): string[] {
  const breaks = [];
  for (const [name, traits] of recorded) {
    const now = current.get(name);
    if (!now) {
      if (!isLostWithParent(name)) breaks.push(`${name}: removed or renamed`);
      continue;
    }
    const lost = [...traits].filter((trait) => trait !== REQUIRED && !now.has(trait));
    const gained = isAnswer && traits.size > 0 ? [...now].filter((trait) => !traits.has(trait)) : [];
    if (lost.length + gained.length > 0)
      breaks.push(`${name}: was ${[...traits].join(' | ')}, and is now ${[...now].join(' | ') || 'null'}`);
  }
  for (const [name, traits] of current) {
    const wasOptional = recorded.has(name) ? !recorded.get(name).has(REQUIRED) : recorded.has(parentOf(name));
    if (traits.has(REQUIRED) && wasOptional) breaks.push(`${name}: newly required`);
  }
  return breaks;

  function isLostWithParent(name: string): boolean {
    return recorded.has(parentOf(name)) && !current.has(parentOf(name));
  }
}

function parentOf(name: string): string {
  return LAST_PART.test(name) ? name.replace(LAST_PART, '') : '';
}
