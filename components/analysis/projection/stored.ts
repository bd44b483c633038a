// A projection that travels with a condensed election, and holds only for the count that it was made from.
import * as v from 'valibot';
import { isRecord } from '../../election/format/format.ts';
import type { Tally } from '../../election/format/tally.ts';
import { projectionFormat, type Projection } from './projection-format.ts';

/** FNV-1a. It tells an edited file from the original; it is no defence against forgery. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** For `JSON.stringify`: the same text whatever the order of keys. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, own]) => own !== undefined);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Covers the projection and all that decides it, but no title, label or colour. */
export function fingerprintOf({ rules, parties, former, districts }: Tally, projection: Projection): string {
  const decisive = [
    projection,
    rules,
    [...parties, ...former].map(({ name, seats, bloc }) => [name, seats, bloc]),
    districts.map((own) => [own.name, own.seats, own.population, own.counted, own.minSeats, own.maxSeats]),
    districts.map((own) => [own.votes, own.otherVotes, own.previousVotes, own.areas?.length]),
  ];
  return hashOf(JSON.stringify(decisive, canonical));
}

/** The election's own projection, if it is well formed and was made from these votes and rules. */
export function storedProjection(tally: Tally): Projection | undefined {
  if (!tally.projection) return;
  const { success, output } = v.safeParse(projectionFormat, tally.projection);
  const { fingerprint } = tally.projection as { fingerprint?: unknown };
  return success && fingerprint === fingerprintOf(tally, output) ? output : undefined;
}
