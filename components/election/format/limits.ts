import { refusal } from '../problem.ts';

export const LIMITS = {
  districts: 2000,
  parties: 500,
  areas: 20_000,
  seats: 100_000,
  votes: Number.MAX_SAFE_INTEGER,
  fileBytes: 20_000_000,
  unpackedBytes: 200_000_000,
} as const;

export function checkLimit(path: string, found: number | bigint, limit: number): void {
  if (found > limit) {
    throw refusal('too-large', [{ key: 'limit', path, found: String(Number(found)), params: { limit } }], { limit });
  }
}

/** Refuses lists that are too long before anything goes through them. */
export function checkSizes({ districts, parties }: Record<string, unknown>): void {
  const length = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  checkLimit('districts', length(districts), LIMITS.districts);
  checkLimit('parties', length(parties), LIMITS.parties);
  const areas = Array.isArray(districts) ? districts.reduce((all, district) => all + length(district?.areas), 0) : 0;
  checkLimit('districts[].areas', areas, LIMITS.areas);
}
