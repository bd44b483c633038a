/** A seeded generator of numbers from 0 up to 1 (a linear congruential one, as in Numerical Recipes). */
export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A made-up election. By default districts and parties vary in size, and each list by a factor around that. */
export function randomElection({ districts, parties, seats, seed = 1, method = 'sainte-lague', votesOf }) {
  const random = seededRandom(seed);
  const sizes = Array.from({ length: districts }, () => 1);
  const strengths = Array.from({ length: parties }, () => 0.2 + random());
  for (let seat = districts; seat < seats; seat++) sizes[Math.floor(districts * random() ** 1.3)]++;
  votesOf ??= (row, party) => Math.ceil(2000 * sizes[row] * strengths[party] * (0.05 + 2 * random()));
  return {
    title: 'A made-up election',
    rules: { method },
    districts: sizes.map((seats, row) => ({
      name: `District ${row}`,
      seats,
      votes: Object.fromEntries(
        strengths.map((_, party) => [`Party ${party}`, votesOf(row, party, random)]).filter(([, votes]) => votes),
      ),
    })),
  };
}
