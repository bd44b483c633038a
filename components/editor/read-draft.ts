// From a draft's source, settings and seats to what the readers make of them.
import { sum } from 'd3-array';
import { LIMITS } from '../election/format/limits.ts';
import type { BipropError } from '../election/problem.ts';
import { ReadError, readElection, type Reading, type ReadOptions, type SheetExcerpt } from '../readers/index.ts';
import { asBipropError } from '../views/shared/failure.ts';
import type { Draft } from './draft.ts';
import { contentOf, unpack } from './packed-file.ts';
import { wholeNumber } from './rule-fields.ts';
import { settingsOf } from './stored-settings.ts';

type Data = Pick<Draft, 'source' | 'settings' | 'seats'>;

/** One of `reading` and `error` is present. */
export interface Attempt {
  reading?: Reading;
  error?: BipropError;
  /** The districts whose seats the data does not give. */
  seatless?: string[];
  /** Whether those seats are all that is missing. */
  awaitsSeats?: boolean;
}

/** The cells of a table, also of one that cannot be read yet. */
export const excerptOf = ({ reading, error }: Attempt): SheetExcerpt | undefined =>
  reading ? reading.excerpt : (error as ReadError | undefined)?.excerpt;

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
  return { ...reading, election };
}

/** `method` overrides that of the draft's settings. */
export async function readDraft(draft: Data, method?: string): Promise<Attempt> {
  const attempt = async (more: () => ReadOptions = () => ({})): Promise<Attempt> => {
    try {
      const options = {
        ...settingsOf(draft.settings),
        fileName: draft.source.fileName,
        ...(method && { method }),
        ...more(),
      };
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

const attempts = new WeakMap<object, { data: Data; attempt: Attempt }>();

/** A new title or colour does not read a workbook again. */
export async function readOnce(data: Data): Promise<Attempt> {
  const known = attempts.get(data.source);
  if (known?.data.settings === data.settings && known.data.seats === data.seats) return known.attempt;
  const attempt = await readDraft(data);
  attempts.set(data.source, { data, attempt });
  return attempt;
}
