// The user's choices are laid over the election that was read, so that whatever the form does not show stays in it.
import { normalName, recordOf } from '../election/format/check-names.ts';
import { checkElection } from '../election/format/check.ts';
import type { Election, Party } from '../election/format/format.ts';
import type { Draft } from './draft.ts';
import { ruleValues } from './rule-fields.ts';

const TEXT_PATHS = { title: 'title', date: 'date', sourceName: 'source.name', sourceUrl: 'source.url', notes: 'notes' };

export type TextField = keyof typeof TEXT_PATHS;

export const textFields = (election: Election, changes: Draft['texts']): Record<TextField, string> => {
  const { title = '', date = '', notes = '', source } = election;
  return { title, date, notes, sourceName: source?.name ?? '', sourceUrl: source?.url ?? '', ...changes };
};

/** A copy with the value at that path. `undefined` removes it, and with it any object that it leaves empty. */
function withValue<T extends object>(owner: T, [key, ...rest]: string[], value: unknown): T {
  const inner = rest.length ? withValue(recordOf(recordOf(owner)[key]), rest, value) : value;
  const copy: Record<string, unknown> = { ...recordOf(owner), [key]: inner };
  if (inner === undefined || (rest.length && !Object.keys(inner as object).length)) delete copy[key];
  return copy as T;
}

function partiesOf(election: Election, { parties: changes, partyOrder = [] }: Draft): Party[] | undefined {
  const own = new Map(election.parties?.map((party) => [normalName(party.name), party]));
  const changed = new Map(changes.map((change) => [change.name, change]));
  const present = checkElection(election).parties.map(({ name }) => name);
  const names = [...new Set([...partyOrder.filter((name) => present.includes(name)), ...present])];
  // To list a party puts it before the unlisted ones, so all those above it have to be listed too.
  const last = names.findLastIndex((name) => own.has(name) || changed.has(name) || partyOrder.includes(name));
  const parties = names.slice(0, last + 1).map((name) =>
    (['label', 'color'] as const).reduce<Party>(
      (party, field) => {
        const typed = changed.get(name)?.[field];
        return typed === undefined ? party : withValue(party, [field], typed.trim() || undefined);
      },
      own.get(name) ?? { name },
    ),
  );
  return parties.length ? parties : election.parties;
}

export function applyChoices(read: Election, draft: Draft): Election {
  const texts = Object.entries(TEXT_PATHS).flatMap(([field, path]): [string, unknown][] => {
    const typed = draft.texts[field as TextField];
    return typed === undefined ? [] : [[path, typed.trim() || undefined]];
  });
  const values: [string, unknown][] = [...texts, ...ruleValues(draft.rules), ['parties', partiesOf(read, draft)]];
  if (draft.hypothetical !== undefined) values.push(['hypothetical', draft.hypothetical || undefined]);
  const { districts, ...head } = values.reduce(
    (election, [path, value]) => withValue(election, path.split('.'), value),
    read,
  );
  return { ...head, districts };
}
