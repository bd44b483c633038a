// From a draft's source, settings and seats to what the readers make of them.
import { LIMITS } from '../election/format/limits.ts';
import type { BipropError } from '../election/problem.ts';
import { ReadError, readElection, type Reading, type ReadOptions, type ReadSettings } from '../readers/index.ts';
import { sum } from '../solver/share.ts';
import { asBipropError } from '../views/shared/failure.ts';
import type { Draft } from './draft.ts';
import { contentOf, unpack } from './packed-file.ts';
import { wholeNumber } from './rule-fields.ts';

/** One of `reading` and `error` is present. */
export interface Attempt {
  reading?: Reading;
  error?: BipropError;
  /** The districts whose seats the data does not give. */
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

/** Puts seats into the districts that have none. The house size only served to get them read. */
function withSeats(reading: Reading, sizes: number[]): Reading {
  const { rules, districts, ...head } = reading.election;
  const others = { ...rules };
  delete others.houseSize;
  const election = {
    ...head,
    ...(Object.keys(others).length > 0 && { rules: others }),
    districts: districts.map(({ name, ...fields }, row) => ({ name, seats: sizes[row], ...fields })),
  };
  return { ...reading, election, understood: `${reading.understood}; seats as typed in` };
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
  const { from, file, typed, total = '' } = draft.seats;
  if (from === 'file' && file) return attempt(() => ({ seatsFile: { input: unpack(file), fileName: file.fileName } }));

  const plain = await attempt();
  if (!lacksSeats(plain.error)) return plain;
  const withHouse = (houseSize: number): Promise<Attempt> => attempt(() => ({ rules: { houseSize } }));
  // With some house size the data can be read, which tells the names of its districts.
  const districts = (await withHouse(LIMITS.seats)).reading?.election.districts;
  if (!districts) return plain;
  const seatless = districts.filter(({ seats }) => seats === undefined).map(({ name }) => name);

  const houseSize = wholeNumber(total);
  if (from === 'total' && houseSize) return { ...(await withHouse(houseSize)), seatless };
  const byName = new Map(typed.map(({ name, seats }) => [name, wholeNumber(seats)]));
  const sizes = districts.map(({ name, seats }) => seats ?? byName.get(name));
  if (from !== 'typed' || sizes.includes(undefined)) return { ...plain, seatless, awaitsSeats: true };
  const { reading, error } = await withHouse(sum(sizes as number[]));
  return { reading: reading && withSeats(reading, sizes as number[]), error, seatless };
}
