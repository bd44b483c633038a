// Counts the votes and seats under several names for one party. The election is not checked yet, so anything may be in it.
import { recordsOf } from '../election/format/check-names.ts';
import { isRecord } from '../election/format/format.ts';
import { folded } from './names.ts';
import { quoted, ReadError } from './read-error.ts';
import { noteUse, type Draft } from './reading.ts';
import { sidesOf } from './settings.ts';
import { exactSum } from './table/election/values.ts';

const BY_PARTY = ['votes', 'actualSeats', 'previousVotes', 'previousSeats', 'directSeats', 'minSeats', 'maxSeats'];

/** `pairs` are `NAME=PARTY`. Changes the draft in place. */
export function mergeParties(draft: Draft, pairs: string[]): void {
  const targets = new Map(
    pairs.map((pair) => {
      const [name, party] = sidesOf(pair);
      if (name && party) return [folded(name), { party, pair }];
      throw new ReadError(`${quoted(pair)} does not say what to merge. Write it as NAME=PARTY.`, { isDeadEnd: true });
    }),
  );
  const { election, remarks } = draft;
  const districts = recordsOf(election.districts);
  const places = [...districts, ...districts.flatMap(({ areas }) => recordsOf(areas))];
  const lists = districts.flatMap((district) => recordsOf(district.lists));
  const names = [
    ...places.flatMap(({ votes }) => (isRecord(votes) ? Object.keys(votes) : [])),
    ...lists.map(({ party }) => String(party)),
  ];
  const spellings = new Map([...new Set(names)].map((name) => [folded(name), name]));
  const exact = new Set(names);
  const merged = new Map<string, string>();
  function partyOf(name: string): string {
    let own = name;
    // A party that names are merged into may itself be merged into another.
    for (const seen = new Set<string>(); targets.has(folded(own)) && !seen.has(folded(own));) {
      seen.add(folded(own));
      const { party, pair } = targets.get(folded(own))!;
      noteUse(draft, 'merge', pair);
      own = exact.has(party) || folded(party) === folded(own) ? party : (spellings.get(folded(party)) ?? party);
    }
    if (own !== name) merged.set(name, own);
    return own;
  }

  for (const place of places) {
    for (const field of BY_PARTY.filter((own) => isRecord(place[own]))) {
      const sums = new Map<string, unknown>();
      for (const [name, value] of Object.entries(place[field] as object)) {
        const [party, earlier] = [partyOf(name), sums.get(partyOf(name))];
        // What is no number stays, for the check to name.
        const faulty = [earlier, value].find((own) => own != null && typeof own !== 'number');
        sums.set(party, faulty ?? (earlier == null ? value : exactSum([earlier as number, value])));
      }
      place[field] = Object.fromEntries(sums);
    }
  }
  for (const list of lists) if (typeof list.party === 'string') list.party = partyOf(list.party);
  if (Array.isArray(election.parties)) {
    const listed = new Set(recordsOf(election.parties).map(({ name }) => name));
    election.parties = election.parties.flatMap((party) => {
      const name = typeof party?.name === 'string' ? partyOf(party.name) : undefined;
      if (name === undefined || name === party.name) return party;
      if (party.seats !== undefined)
        throw new ReadError(`${quoted(party.name)} has fixed seats, so it cannot be merged.`, { isDeadEnd: true });
      return listed.has(name) || !listed.add(name) ? [] : { ...party, name };
    });
  }
  if (merged.size) remarks.push(`merged: ${[...merged].map((pair) => pair.join(' into ')).join(', ')}`);
}
