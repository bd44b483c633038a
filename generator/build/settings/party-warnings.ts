// A colour, a label or a place in the order that reaches no party would otherwise be lost without a word.
import { normalName } from '../../../components/election/format/check-names.ts';
import { folded } from '../../../components/election/format/nearest.ts';
import { fill } from '../../../components/messages/fill.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { isColor } from '../../../components/writers/pictures/paintable.ts';
import type { SiteConfig } from './config.ts';
import { COLOR_REMEDY } from './fields.ts';
import { suggestion } from './misspelling.ts';

const BY_PARTY = ['colors', 'labels', 'blocs', 'formerly'] as const;

type PartySettings = Pick<SiteConfig, (typeof BY_PARTY)[number] | 'parties'>;

const namesByField = (settings: PartySettings): [string, string[]][] => [
  ...BY_PARTY.map((field): [string, string[]] => [field, Object.keys(settings[field] ?? {}).map(normalName)]),
  ['parties', (settings.parties ?? []).map(normalName)],
];

const namesIn = (settings: PartySettings): string[] => [
  ...new Set(namesByField(settings).flatMap(([, names]) => names)),
];

/** For the colours of the election's own file; those of the settings have been checked. */
export const colorWarnings = ({ parties }: Tally): string[] =>
  parties
    .filter(({ color }) => color && !isColor(color))
    .map(({ name, color }) => `“${color}”, the colour of ${name}, is not one. ${COLOR_REMEDY}`);

export function nameWarnings(tally: Tally, config: PartySettings, front: PartySettings): string[] {
  const parties = tally.parties.map(({ name }) => name);
  const unknown = (name: string, field: string, place: string, among = parties): string =>
    `In ${place}, ${field}: “${name}” is no party of this election.${suggestion(name, among)}`;
  const ofFront = namesByField(front).flatMap(([field, names]) =>
    names.filter((name) => !parties.includes(name)).map((name) => unknown(name, field, 'the front matter')),
  );
  // The configuration serves other elections too, so only another spelling of a party that it leaves out is suspect.
  const ofConfig = namesByField(config).flatMap(([field, names]) => {
    if (!names.length) return [];
    const leftOut = parties.filter((party) => !names.includes(party));
    const spellings = new Set(leftOut.map(folded));
    return names
      .filter((name) => !parties.includes(name) && spellings.has(folded(name)))
      .map((name) => unknown(name, field, 'the configuration', leftOut));
  });
  return [...ofFront, ...ofConfig];
}

/** The configuration's names that stand for a party of this election, however they are spelt. */
export function namesFound({ parties }: Tally, config: PartySettings): string[] {
  const spellings = new Set(parties.map(({ name }) => folded(name)));
  return namesIn(config).filter((name) => spellings.has(folded(name)));
}

/** `found` has the `namesFound` of each election. While one is missing, its parties are not known. */
export function unusedNames(config: PartySettings, found: readonly (string[] | undefined)[]): string[] {
  if (found.includes(undefined)) return [];
  const used = new Set(found.flat());
  const names = namesIn(config)
    .filter((name) => !used.has(name))
    .map((name) => `“${name}”`);
  const message = 'In the configuration, {names|# is no party|# are not parties} of any election. Check the spelling.';
  return names.length ? [fill(message, { names })] : [];
}
