// The one definition of a projection: its type, and the check for one that comes with a condensed election.
import * as v from 'valibot';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const percent = v.pipe(amount, v.maxValue(100));
const names = v.array(v.string());
const list = { district: v.string(), party: v.string() };

/** The seats of the central estimate, and a 90% range that includes them. */
const seatRange = { seats: count, low: count, high: count };

/** Areas that are fully counted, and all of them. Both are 0 unless the missing ones are listed. */
const areas = v.object({ counted: count, total: count });

export const projectionFormat = v.object({
  /** While it is `too-early`, all seats and votes are 0 and every range is as wide as can be. */
  status: v.picklist(['final', 'projected', 'too-early']),
  /** Why it is too early. */
  tooEarly: v.optional(v.picklist(['nothing-counted', 'too-few-votes', 'too-few-districts', 'no-table'])),
  /** What is known of most of the missing votes. */
  basis: v.picklist(['areas-previous', 'areas', 'districts-previous', 'counted']),
  /** Of the votes expected, to one decimal. 0 only if nothing is in, 100 only if everything is. */
  countedPercent: percent,
  areas,
  houseSize: count,
  districts: v.array(v.object({ name: v.string(), countedPercent: percent, areas })),
  /** In the order of the columns of `seats` and `votes`. */
  parties: v.array(
    v.object({
      name: v.string(),
      ...seatRange,
      /** Of all valid votes, weighted as for the parties' seats. */
      share: v.object({ percent, low: percent, high: percent }),
      /** `passes` and `fails` hold for the whole range. */
      threshold: v.picklist(['passes', 'fails', 'open']),
    }),
  ),
  blocs: v.array(v.object({ name: v.string(), parties: names, ...seatRange })),
  /** `seats[i][j]` is for `districts[i]` and `parties[j]`. */
  seats: v.array(v.array(count)),
  /** Counted and estimated votes together, indexed like `seats`. */
  votes: v.array(v.array(amount)),
  otherVotes: v.array(amount),
  /** The lists whose range is more than one figure. */
  openLists: v.array(v.object({ ...list, ...seatRange })),
  /** The ties of the central estimate, as in a result. */
  ties: v.object({ parties: names, districts: names, cells: v.array(v.object({ ...list, alternative: count })) }),
});

export type Projection = v.InferOutput<typeof projectionFormat>;
export type ProjectedParty = Projection['parties'][number];
