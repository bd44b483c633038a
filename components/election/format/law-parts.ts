/** The rules that a law settles, if only by its silence. Seats, lots and alliances are facts of one election. */
export const LAW_PARTS = [
  'law',
  'method',
  'superMethod',
  'firstDivisor',
  'weighting',
  'threshold',
  'districtWinner',
  'bonusSeats',
  'passOnSurplus',
] as const;
