// Apportionment by trying every table, straight from the definitions. It shares no code with the solver.
// Elections must list all their parties, by canonical method names and with votes of at most two decimals.

const add = (a, b) => [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];
const multiply = (a, b) => [a[0] * b[0], a[1] * b[1]];
const invert = ([top, bottom]) => [bottom, top];
const order = (a, b) => Math.sign(Number(a[0] * b[1] - b[0] * a[1]));
const exact = (number) => (Number.isInteger(number) ? [BigInt(number), 1n] : [BigInt(Math.round(number * 100)), 100n]);
const total = (fractions) => fractions.reduce(add, [0n, 1n]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

export const SQUARED_SIGNPOSTS = {
  'r=0.25': (n) => [(4n * n - 3n) ** 2n, 16n],
  'r=0.8': (n) => [(5n * n - 1n) ** 2n, 25n],
  'sainte-lague/1.4': (n) => (n === 1n ? [49n, 100n] : [(2n * n - 1n) ** 2n, 4n]),
  'sainte-lague/2.5': (n) => (n === 1n ? [25n, 16n] : [(2n * n - 1n) ** 2n, 4n]),
  dhondt: (n) => [n * n, 1n],
  'sainte-lague': (n) => [(2n * n - 1n) ** 2n, 4n],
  adams: (n) => [(n - 1n) ** 2n, 1n],
  dean: (n) => [(2n * n * (n - 1n)) ** 2n, (2n * n - 1n) ** 2n],
  'huntington-hill': (n) => [n * (n - 1n), 1n],
};

/** The methods of the table and of the overall seats, as keys of `SQUARED_SIGNPOSTS`. */
export const methodsOf = ({ method, superMethod = method, firstDivisor }) =>
  [method, superMethod].map((own) => (own === 'sainte-lague' && firstDivisor ? `${own}/${firstDivisor}` : own));

export const firstSeatIsFree = (method) => method !== 'hare' && SQUARED_SIGNPOSTS[method](1n)[0] === 0n;

/** The product of (signpost ÷ votes)² over a list's seats beyond its minimum. A valid table has the least product. */
function price(votes, least, seats, method) {
  let product = [1n, 1n];
  for (let seat = least + 1; seat <= seats; seat++) {
    product = multiply(product, multiply(SQUARED_SIGNPOSTS[method](BigInt(seat)), invert(multiply(votes, votes))));
  }
  return product;
}

function* splits(seats, ranges) {
  if (!ranges.length) return yield* seats ? [] : [[]];
  for (let own = ranges[0][0]; own <= Math.min(seats, ranges[0][1]); own++) {
    for (const rest of splits(seats - own, ranges.slice(1))) yield [own, ...rest];
  }
}

function cheapest(candidates, costOf) {
  const costs = candidates.map(costOf);
  const least = costs.reduce((a, b) => (order(a, b) <= 0 ? a : b), costs[0]);
  return candidates.filter((_, at) => !order(costs[at], least));
}

/** All valid ways to share `seats` by `weights`. */
function shares(weights, seats, method, minima = weights.map(() => 0), maxima = weights.map(() => Infinity)) {
  const ranges = weights.map(([top], at) => [
    Math.max(minima[at], top && maxima[at] && seats && firstSeatIsFree(method) ? 1 : 0),
    top ? maxima[at] : minima[at],
  ]);
  const all = total(weights);
  return cheapest([...splits(seats, ranges)], (split) => {
    if (method !== 'hare')
      return split.map((own, at) => price(weights[at], ranges[at][0], own, method)).reduce(multiply);
    if (!all[0]) return [0n, 1n];
    const gaps = split.map((own, at) => add(multiply(weights[at], [BigInt(seats) * all[1], all[0]]), exact(-own)));
    return total(gaps.map((gap) => multiply(gap, gap)));
  });
}

/** With maxima. Hare has no cost to minimise under them: whoever might pass one keeps it, and the rest is shared anew. */
function cappedShares(weights, seats, method, minima, maxima) {
  if (method !== 'hare') return shares(weights, seats, method, minima, maxima);
  const free = shares(weights, seats, method, minima);
  const kept = maxima.map((most, at) => (free.some((split) => split[at] > most) ? most : undefined));
  if (kept.every((most) => most === undefined)) return free;
  const others = (values, none) => values.map((value, at) => (kept[at] === undefined ? value : none));
  const left = seats - sum(kept.map((most) => most ?? 0));
  return cappedShares(others(weights, exact(0)), left, method, others(minima, 0), maxima).map((split) =>
    split.map((own, at) => kept[at] ?? own),
  );
}

/** Shares among `groups` of indexes, and then within each. */
function groupedShares(groups, weights, seats, method, minima, maxima) {
  const least = minima.map((own, at) =>
    weights[at][0] && maxima[at] && seats && firstSeatIsFree(method) ? own || 1 : own,
  );
  const pick = (values) => groups.map((group) => group.map((at) => values[at]));
  const joint = cappedShares(pick(weights).map(total), seats, method, pick(least).map(sum), pick(maxima).map(sum));
  return joint.flatMap((split) =>
    groups.reduce(
      (before, group, at) => {
        const inner = cappedShares(pick(weights)[at], split[at], method, pick(minima)[at], pick(maxima)[at]);
        return before.flatMap((all) => inner.map((own) => all.map((won, party) => own[group.indexOf(party)] ?? won)));
      },
      [weights.map(() => 0)],
    ),
  );
}

const highest = (values, counts) =>
  [...values.keys()].filter(
    (at) => counts[at] && values[at][0] && values.every((other, by) => !counts[by] || order(values[at], other) >= 0),
  );

/** Each list's fewest and most seats, given the totals. */
export const listRanges = ({ rules, districts, parties }, rowSums, columnSums) =>
  districts.map((district, row) =>
    parties.map(({ name }, party) => {
      if (district.counted === 0) return [0, 0];
      const most = district.votes[name] ? (district.maxSeats?.[name] ?? Infinity) : 0;
      const needsSeat = most && rowSums[row] && columnSums[party] && firstSeatIsFree(rules.method);
      return [Math.max(district.minSeats?.[name] ?? 0, needsSeat ? 1 : 0), most];
    }),
  );

function* tablesWithin(ranges, rowSums, left) {
  if (!ranges.length) return yield* left.some(Boolean) ? [] : [[]];
  const capped = ranges[0].map(([least, most], party) => [least, Math.min(most, left[party])]);
  for (const row of splits(rowSums[0], capped)) {
    const rest = left.map((seats, party) => seats - row[party]);
    for (const rows of tablesWithin(ranges.slice(1), rowSums.slice(1), rest)) yield [row, ...rows];
  }
}

function eligibleParties(threshold = {}, weighted, votes) {
  const reaches = (sums, party, percent) =>
    total(sums)[0] > 0n && order(multiply(sums[party], [100n, 1n]), multiply(total(sums), exact(percent))) >= 0;
  const national = threshold.nationalBasis === 'votes' ? columnTotals(votes) : weighted;
  return weighted.slice(0, -1).map((_, party) => {
    const passed = [];
    if ('nationalPercent' in threshold) passed.push(reaches(national, party, threshold.nationalPercent));
    if ('districtPercent' in threshold)
      passed.push(votes.some((row) => reaches(row, party, threshold.districtPercent)));
    return threshold.require === 'all' ? !passed.includes(false) : !passed.length || passed.includes(true);
  });
}

const columnTotals = (rows) => rows[0].map((_, column) => total(rows.map((row) => row[column])));

/** Every choice of totals that the rules allow, as `{sizes, rowSums, columnSums, tables}`; `tables` may be empty. */
export function enumerate(election) {
  const { rules, districts, parties } = election;
  const [method, superMethod] = methodsOf(rules);
  // The last column holds the other votes.
  const votes = districts.map(({ votes, otherVotes, counted }) =>
    [...parties.map(({ name }) => votes[name]), otherVotes].map((own) => exact(counted === 0 ? 0 : (own ?? 0))),
  );
  const given = districts.map(({ seats }) => seats ?? rules.baseSeats ?? 0);
  const populations = districts.map(({ seats, population }, row) =>
    seats !== undefined ? exact(0) : population === undefined ? total(votes[row].slice(0, -1)) : exact(population),
  );
  const extras = shares(
    populations,
    (rules.houseSize ?? sum(given)) - sum(given),
    rules.districtMethod ?? 'sainte-lague',
  );

  return extras.flatMap((extra) => {
    const sizes = given.map((seats, row) => seats + extra[row]);
    const rowSums = sizes.map((seats, row) => (districts[row].counted === 0 ? 0 : seats));
    const weigh = (own, seats) => {
      if (!rules.weighting || rules.weighting === 'none') return own;
      const voters = seats ? multiply(own, invert(exact(seats))) : exact(0);
      const half = add(voters, [1n, 2n]);
      return rules.weighting === 'voters' ? voters : [half[0] / half[1], 1n];
    };
    const weighted = columnTotals(votes.map((row, at) => row.map((own) => weigh(own, rowSums[at]))));
    const eligible = eligibleParties(rules.threshold, weighted, votes).map(
      (passes, party) => passes || (rules.threshold.exempt ?? []).includes(parties[party].name),
    );
    const capacities = parties.map(({ name }, party) => {
      const room = districts.map(({ minSeats = {}, maxSeats }, row) => {
        const left = Math.max(0, rowSums[row] - sum(Object.values(minSeats))) + (minSeats[name] ?? 0);
        return votes[row][party][0] ? Math.min(left, maxSeats?.[name] ?? Infinity) : 0;
      });
      return rules.passOnSurplus ? sum(room) : Infinity;
    });
    const weights = weighted.slice(0, -1);
    const leaders = rules.bonusSeats ? highest(weights, eligible) : [];
    const columnChoices = (leaders.length ? leaders : [-1]).flatMap((leader) => {
      if (districts.every(({ counted }) => counted === 0)) return [parties.map(() => 0)];
      const first = parties.map(
        ({ seats }, party) => seats ?? (party === leader ? Math.min(rules.bonusSeats, capacities[party]) : 0),
      );
      const minima = parties.map(({ name, seats }, party) => {
        const least = sum(districts.map(({ minSeats, counted }) => (counted === 0 ? 0 : (minSeats?.[name] ?? 0))));
        return seats === undefined ? Math.max(0, least - first[party]) : 0;
      });
      const sharing = weights.map((own, party) =>
        eligible[party] && parties[party].seats === undefined ? own : exact(0),
      );
      const maxima = capacities.map((most, party) => Math.max(minima[party], most - first[party]));
      const alliances = (rules.alliances ?? []).map((names) =>
        [...parties.keys()].filter((party) => names.includes(parties[party].name) && sharing[party][0]),
      );
      const alone = [...parties.keys()].filter((party) => !alliances.flat().includes(party)).map((party) => [party]);
      const groups = [...alliances.filter(({ length }) => length), ...alone];
      const splits = groupedShares(groups, sharing, sum(rowSums) - sum(first), superMethod, minima, maxima);
      return splits.map((split) => split.map((seats, party) => seats + first[party]));
    });

    const winners = votes.map((row, at) =>
      rules.districtWinner && rowSums[at] ? highest(row.slice(0, -1), eligible) : [],
    );
    return columnChoices.map((columnSums) => {
      const ranges = listRanges(election, rowSums, columnSums);
      const unseated = (table) =>
        exact(sum(winners.map((own, row) => own.filter((party) => !table[row][party]).length)));
      const cost = (table) =>
        table
          .flatMap((row, at) => row.map((seats, party) => price(votes[at][party], ranges[at][party][0], seats, method)))
          .reduce(multiply);
      const seatingMost = cheapest([...tablesWithin(ranges, rowSums, columnSums)], unseated);
      const best = (tables) => cheapest(tables, cost);
      return { sizes, rowSums, columnSums, winners, seatingMost, best, tables: best(seatingMost) };
    });
  });
}
