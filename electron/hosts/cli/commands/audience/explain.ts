import type { Command } from 'commander';
import { createInstance } from 'i18next';
import type { Condition } from '#shared/audience/condition.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { type Profile, profileLabel } from '#shared/audience/profile.ts';
import { type Reason, reasonFor } from '#shared/audience/words/reasons.ts';
import type { Voice } from '#shared/audience/words/voice.ts';
import { CodedError } from '#shared/errors.ts';
import texts from '../../../../../resources/locales/en/rules.json' with { type: 'json' };
import { type Cli, examples, notBlank, type Session } from '../../cli.ts';
import { count } from '../../output.ts';
import { asOfOption } from './as-of-flag.ts';

const CANDIDATES_NAMED = 5;

export function addSegmentExplain(cli: Cli, segments: Command): void {
  segments
    .command('explain')
    .description('tell why someone is in a segment or not, rule by rule')
    .argument('<name>', 'the segment')
    .argument('<person>', 'an email, a device id, a profile id, or words that find one person', notBlank)
    .addOption(asOfOption())
    .addHelpText('after', examples('segments explain "Lapsed buyers" ana@example.com'))
    .action(
      cli.action(async (session, name: string, person: string, { asOf }: { asOf?: string }) => {
        const { SegmentId, Name, Condition: condition } = await session.call('segments.find', { name });
        const profile = await findPerson(session, person);
        const { items } = await session.call('rules.explain', {
          ProfileId: profile.ProfileId,
          condition,
          asOf,
        });
        for (const { ProfileId, now, explanation } of items) {
          const isMember = explanation.holds;
          session.output.result({ SegmentId, ProfileId, isMember, now, explanation }, () =>
            [
              `${profileLabel(profile)} is ${isMember ? 'in' : 'not in'} "${Name}".`,
              '',
              ...linesOf(reasonFor(englishVoice(), explanation, new Date(now))),
            ].join('\n'),
          );
        }
      }),
    );
}

async function findPerson({ call }: Session, person: string): Promise<Profile> {
  const ways: Condition[] = [
    { kind: 'list', entries: [person] },
    { kind: 'search', text: person.slice(0, CONDITION_LIMITS.searchLength) },
  ];
  for (const condition of ways) {
    const { items, total } = await call('profiles.query', { condition, top: CANDIDATES_NAMED });
    if (total > 1) {
      const some = items.map((each) => `\n  ${each.ProfileId}  ${profileLabel(each)}`).join('');
      throw new CodedError(
        'invalid-input',
        `"${person}" fits ${count(total, 'profile')}. Give one's id:${some}`,
      );
    }
    if (items[0]) return items[0];
  }
  throw new CodedError('not-found', `No profile has the email, id or name "${person}".`);
}

function linesOf({ holds, statement, facts, events, parts }: Reason): string[] {
  const below = [
    ...facts,
    ...events.map(({ time, what }) => `  ${time}  ${what}`),
    ...parts.flatMap(linesOf),
  ];
  return [`${holds ? 'yes' : 'no '}  ${statement}`, ...below.map((line) => `     ${line}`)].map((line) =>
    line.replaceAll('\n', ' '),
  );
}

function englishVoice(): Voice {
  const translator = createInstance();
  void translator.init({
    lng: 'en',
    resources: { en: { translation: texts } },
    initAsync: false,
    interpolation: { escapeValue: false },
  });
  return {
    say: (key, values) => translator.t(key, { ...values }),
    language: 'en',
    locale: 'en-GB',
    // An explanation brings its segments' names along.
    segmentName: () => undefined,
  };
}
