// From a draft's source, settings and seats to what the readers make of them.
import Papa from 'papaparse';
import { LIMITS } from '../election/limits.ts';
import type { BipropError } from '../election/problem.ts';
import { ReadError, readElection, type Reading, type ReadOptions, type ReadSettings } from '../readers/index.ts';
import { asBipropError } from '../views/failure.ts';
import type { Draft } from './draft.ts';
import { contentOf, unpack } from './packed-file.ts';
import { wholeNumber } from './rule-fields.ts';

/** One of `reading` and `error` is present. */
export interface Attempt {
  reading?: Reading;
  error?: BipropError;
  /** The districts, if the data does not give their seats. */
  seatless?: string[];
  /** Whether those seats are all that is missing. */
  awaitsSeats?: boolean;
}

function optionsOf({ settings, source }: Draft): ReadOptions {
  const { headerRow, seats } = settings;
  return {
    ...(settings as ReadSettings),
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
    seats: seats === undefined ? undefined : Number(seats),
    fileName: source.fileName,
  };
}

const lacksSeats = (error?: BipropError): boolean =>
  error instanceof ReadError
    ? error.remedies.some(({ option }) => option === 'seatsFile' || option === 'seats')
    : !!error?.problems?.some(({ key }) => key === 'noSeats');

/** The seats that were typed in or are to be shared out, once they are complete. */
function enteredSeats({ from, typed, total = '' }: Draft['seats'], districts: string[]): ReadOptions | undefined {
  if (from === 'total') return wholeNumber(total) ? { rules: { houseSize: wholeNumber(total) } } : undefined;
  const byName = new Map(typed.map(({ name, seats }) => [name, wholeNumber(seats)]));
  const data = districts.map((name) => [name, byName.get(name)]);
  if (from !== 'typed' || data.some(([, seats]) => seats === undefined)) return undefined;
  const input = Papa.unparse({ fields: ['District', 'Seats'], data }, { delimiter: '\t' });
  return { seatsFile: { input, fileName: 'this form' } };
}

/** `method` overrides that of the draft's settings. */
export async function readDraft(draft: Draft, method?: string): Promise<Attempt> {
  const attempt = async (more: () => ReadOptions = () => ({})): Promise<Attempt> => {
    try {
      const options = { ...optionsOf(draft), ...(method && { method }), ...more() };
      return { reading: await readElection(contentOf(draft.source), options) };
    } catch (error) {
      return { error: asBipropError(error) };
    }
  };
  const { from, file } = draft.seats;
  if (from === 'file' && file) return attempt(() => ({ seatsFile: { input: unpack(file), fileName: file.fileName } }));

  const plain = await attempt();
  if (!lacksSeats(plain.error)) return plain;
  // With some house size the data can be read, which tells the names of its districts.
  const { reading } = await attempt(() => ({ rules: { houseSize: LIMITS.seats } }));
  const seatless = reading?.election.districts.map(({ name }) => name);
  const entered = seatless && enteredSeats(draft.seats, seatless);
  return entered ? { ...(await attempt(() => entered)), seatless } : { ...plain, seatless, awaitsSeats: !!seatless };
}
