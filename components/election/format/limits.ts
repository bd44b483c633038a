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
