// The systems as a returning officer would work them, seat by seat, following every lot. For tiny elections only.
// Each function returns all valid outcomes; `null` stands for a path that ends without one.
import { range, sum } from 'd3-array';

const distinct = (outcomes) => [...new Map(outcomes.map((one) => [JSON.stringify(one), one])).values()];
const then = (outcomes, next) => distinct(outcomes.flatMap((one) => (one === null ? [null] : next(one))));
const changed = (seats, index, by) => seats.with(index, seats[index] + by);
const column = (rows, party) => rows.map((row) => row[party]);
const totals = (rows) => rows[0].map((_, party) => sum(column(rows, party)));
const transposed = (rows) => rows[0].map((_, index) => column(rows, index));
const only = (votes, keep) => votes.map((own, party) => (keep[party] ? own : 0));

/** Every combination of one outcome from each list. */
const combined = (lists) =>
  lists.reduce((done, list) => then(done, (before) => list.map((one) => one && [...before, one])), [[]]);

/** The indexes of the best `[top, bottom]`; others are left out as `false`. */
const best = (claims) =>
  range(claims.length).filter(
    (a) => claims[a] && claims.every((b) => !b || claims[a][0] * b[1] >= b[0] * claims[a][1]),
  );

const dhondt = (held) => held + 1;
const odd = (first) => (held) => (held ? 10 * (2 * held + 1) : first);

function highest(votes, house, divisor, held = votes.map(() => 0)) {
  let outcomes = [held];
  for (let given = sum(held); given < house; given++) {
    outcomes = then(outcomes, (seats) => {
      const winners = best(votes.map((own, index) => own > 0 && [own, divisor(seats[index])]));
      return winners.length ? winners.map((index) => changed(seats, index, 1)) : [null];
    });
  }
  return outcomes;
}

function hare(votes, house) {
  const all = sum(votes);
  if (!all) return [house ? null : votes];
  const whole = votes.map((own) => Math.floor((own * house) / all));
  let outcomes = [whole];
  for (let given = sum(whole); given < house; given++) {
    outcomes = then(outcomes, (seats) =>
      best(votes.map((own, at) => seats[at] === whole[at] && [(own * house) % all, 1])).map((at) =>
        changed(seats, at, 1),
      ),
    );
  }
  return outcomes;
}

const reach = (votes, percent) => votes.map((own) => 100 * own >= percent * sum(votes));

function norway({ votes, sizes, levelling, percent }) {
  const owed = (won, takesPart) =>
    then(highest(only(totals(votes), takesPart), sum(sizes) - sum(won) + sum(only(won, takesPart)), odd(14)), (due) =>
      due.some((seats, party) => takesPart[party] && seats < won[party])
        ? owed(
            won,
            takesPart.map((part, party) => part && due[party] >= won[party]),
          )
        : [
            only(
              due.map((seats, party) => seats - won[party]),
              takesPart,
            ),
          ],
    );
  const lists = votes.flatMap((own, row) => own.map((_, party) => [row, party]));
  const isOpen = (seats, left, [row, party]) =>
    votes[row][party] > 0 && left[party] > 0 && sum(seats[row]) < sizes[row];
  const after = (seats, left, [row, party]) => [
    seats.with(row, changed(seats[row], party, 1)),
    changed(left, party, -1),
  ];
  const canFinish = (seats, left) =>
    !sum(left) ||
    lists.some(
      (list) =>
        list[1] === left.findIndex(Boolean) && isOpen(seats, left, list) && canFinish(...after(seats, left, list)),
    );
  const level = (seats, left) => {
    if (!canFinish(seats, left)) return [null];
    if (!sum(left)) return [seats];
    const claims = lists.map(
      ([row, party]) =>
        isOpen(seats, left, [row, party]) &&
        canFinish(...after(seats, left, [row, party])) && [
          votes[row][party] * (sizes[row] - levelling[row]),
          (2 * seats[row][party] + 1) * sum(votes[row]),
        ],
    );
    return then(best(claims), (at) => level(...after(seats, left, lists[at])));
  };
  return then(combined(votes.map((own, row) => highest(own, sizes[row] - levelling[row], odd(14)))), (seats) =>
    then(owed(totals(seats), reach(totals(votes), percent)), (left) => level(seats, left)),
  );
}

function sweden({ votes, sizes, levelling, percent }) {
  const takesPart = reach(totals(votes), percent);
  const competing = (own) =>
    only(
      own,
      reach(own, 12).map((local, party) => local || takesPart[party]),
    );
  const giveBack = (own, held, due) =>
    sum(held) === due
      ? [held]
      : then(best(own.map((cast, row) => held[row] > 0 && [odd(12)(held[row] - 1), cast])), (row) =>
          giveBack(own, changed(held, row, -1), due),
        );
  return then(
    combined(votes.map((own, row) => highest(competing(own), sizes[row] - levelling[row], odd(12)))),
    (seats) => {
      const won = totals(seats);
      const house = sum(sizes) - sum(won) + sum(only(won, takesPart));
      return then(highest(only(totals(votes), takesPart), house, odd(12)), (dues) => {
        const lists = dues.map((due, party) => {
          const [own, held] = [column(votes, party), column(seats, party)];
          if (!takesPart[party]) return [held];
          return due < won[party] ? giveBack(own, held, due) : highest(own, due, odd(10), held);
        });
        return then(combined(lists), (columns) => [transposed(columns)]);
      });
    },
  );
}

const germany =
  (shareOut, overhang) =>
  ({ votes, sizes, direct, percent }) => {
    const takesPart = reach(totals(votes), percent).map((reached, party) => reached || totals(direct)[party] >= 3);
    return then(shareOut(only(totals(votes), takesPart), sum(sizes)), (dues) =>
      then(combined(dues.map((due, party) => shareOut(column(votes, party), due))), (columns) => [
        transposed(columns).map((own, row) =>
          own.map((seats, party) => Math.max(seats, overhang ? direct[row][party] : 0)),
        ),
      ]),
    );
  };

/** D'Hondt down a tree whose leaves are parties; gives the seats of the leaves in order. */
function handDown(tree, votes, house) {
  if (!Array.isArray(tree)) return [[house]];
  const weights = tree.map((branch) => sum([branch].flat(2), (party) => votes[party]));
  return then(highest(weights, house, dhondt), (seats) =>
    combined(tree.map((branch, at) => handDown(branch, votes, seats[at]))).map((parts) => parts && parts.flat()),
  );
}

/** Rows of seats by district; `compensation` has its nationwide list as one more. */
export const BY_HAND = {
  spain: ({ votes, sizes, percent }) =>
    combined(votes.map((own, row) => highest(only(own, reach(own, percent)), sizes[row], dhondt))),
  // The first three parties are allied, and the first two of them sub-allied.
  switzerland: ({ votes, sizes, percent }) =>
    combined(votes.map((own, row) => handDown([[[0, 1], 2], 3], only(own, reach(own, percent)), sizes[row]))),
  norway,
  sweden,
  compensation: ({ votes, sizes, percent, listSeats }) =>
    then(combined(votes.map((own, row) => highest(own, sizes[row], dhondt))), (seats) => {
      const [held, national] = [totals(seats), totals(votes)];
      return then(highest(only(national, reach(national, percent)), sum(sizes) + listSeats, dhondt, held), (all) => [
        [...seats, all.map((own, party) => own - held[party])],
      ]);
    }),
  'mixed-member': germany(hare, true),
  'germany-2025': germany((votes, house) => highest(votes, house, odd(10)), false),
};
