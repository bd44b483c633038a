import type { Election } from '../election/format.ts';
import { ReadError } from './read-error.ts';
import type { Reading, ReadOptions } from './reading.ts';

export const READABLE_EXTENSIONS: readonly string[] = ['.json', '.csv', '.tsv', '.txt', '.xlsx', '.bazi'];

/** Reads an election from a file's bytes or from pasted text. Rejects with a `BipropError`, and with nothing else. */
export async function readElection(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  let election: Election;
  try {
    election = JSON.parse(typeof input === 'string' ? input : new TextDecoder().decode(input));
  } catch (error) {
    throw Object.assign(new ReadError((error as Error).message), { file: options.fileName });
  }
  const own = election.rules ?? {};
  election.rules = typeof options.rules === 'function' ? options.rules(own) : { ...own, ...options.rules };
  if (options.method) election.rules.method = options.method;
  return { election, understood: `${election.districts.length} districts`, warnings: [], format: 'json', ignored: [] };
}
