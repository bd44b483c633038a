// The user's choices are laid over the election that was read, so that whatever the form does not show stays in it.
import { normalName, recordOf } from '../election/format/check-names.ts';
import { checkElection } from '../election/format/check.ts';
import type { Election, Party } from '../election/format/format.ts';
import { withLaw } from '../election/rules/laws.ts';
import type { Draft } from './draft.ts';
import { changesLaw, ruleValues } from './rule-fields.ts';
import { systemChoice } from './system-fields.ts';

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

/** The user's other names are added to those of the data. */
const withMore = <T extends object>(owner: T, field: keyof T & string, names: string[] = []): T =>
  names.length ? { ...owner, [field]: [...new Set([...((owner[field] ?? []) as string[]), ...names])] } : owner;

function partiesOf(election: Election, { parties: changes, partyOrder = [] }: Draft): Party[] | undefined {
  const own = new Map(election.parties?.map((party) => [normalName(party.name), party]));
  const changed = new Map(changes.map((change) => [change.name, change]));
  const present = checkElection(election).parties.map(({ name }) => name);
  const names = [...new Set([...partyOrder.filter((name) => present.includes(name)), ...present])];
  // To list a party puts it before the unlisted ones, so all those above it have to be listed too.
  const last = names.findLastIndex((name) => own.has(name) || changed.has(name) || partyOrder.includes(name));
  const parties = names.slice(0, last + 1).map((name) =>
    (['label', 'color', 'bloc'] as const).reduce<Party>(
      (party, field) => {
        const typed = changed.get(name)?.[field];
        return typed === undefined ? party : withValue(party, [field], typed.trim() || undefined);
      },
      withMore(own.get(name) ?? { name }, 'formerly', changed.get(name)?.formerly),
    ),
  );
  return parties.length ? parties : election.parties;
}

/** A file's law is written out before it is changed: left in place, it would bring back a rule that was removed. */
const withoutNamedLaw = (election: Election): Election =>
  election.rules?.law
    ? withValue({ ...election, rules: withLaw(election.rules) }, ['rules', 'law'], undefined)
    : election;

export function applyChoices(read: Election, draft: Draft): Election {
  const texts = Object.entries(TEXT_PATHS).flatMap(([field, path]): [string, unknown][] => {
    const typed = draft.texts[field as TextField];
    return typed === undefined ? [] : [[path, typed.trim() || undefined]];
  });
  const values: [string, unknown][] = [...texts, ...ruleValues(draft.rules), ['parties', partiesOf(read, draft)]];
  if (draft.hypothetical !== undefined) values.push(['hypothetical', draft.hypothetical || undefined]);
  if (draft.systems) values.push(['systems', draft.systems.length ? draft.systems.map(systemChoice) : undefined]);
  if (draft.previous?.label?.trim()) values.push(['previous.label', draft.previous.label.trim()]);
  const aliases = new Map(draft.districts?.map(({ name, aliases }) => [name, aliases]));
  const { districts, ...head } = values.reduce(
    (election, [path, value]) => withValue(election, path.split('.'), value),
    changesLaw(draft.rules) ? withoutNamedLaw(read) : read,
  );
  return { ...head, districts: districts.map((own) => withMore(own, 'aliases', aliases.get(normalName(own.name)))) };
}
