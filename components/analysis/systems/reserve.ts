// A way to place all the levelling seats that are still owed, kept in hand so that no claim is granted that strands one.

/** `[row][party]`: the seats set aside for each list. */
export type Reserve = number[][];

/** Whether a party has a list in a district. */
type Stands = (row: number, party: number) => boolean;

/** Sets one more seat aside for a party, moving those of others where it must. Changes nothing if it cannot. */
function setAside(reserve: Reserve, free: number[], stands: Stands, party: number, seen = new Set([party])): boolean {
  const rows = [...reserve.keys()].filter((row) => stands(row, party));
  const open = rows.find((row) => free[row]);
  if (open !== undefined) {
    free[open]--;
    reserve[open][party]++;
    return true;
  }
  return rows.some((row) =>
    reserve[row].some((seats, other) => {
      if (!seats || seen.has(other) || !setAside(reserve, free, stands, other, seen.add(other))) return false;
      reserve[row][other]--;
      reserve[row][party]++;
      return true;
    }),
  );
}

/** Sets aside the seats `owed` in the districts' `room`, and names the parties for which that fails. */
export function reserveFor(owed: number[], room: number[], stands: Stands): { reserve: Reserve; stranded: number[] } {
  const reserve = room.map(() => owed.map(() => 0));
  const free = [...room];
  const stranded = [...owed.keys()].filter((party) => {
    let left = owed[party];
    while (left && setAside(reserve, free, stands, party)) left--;
    return left;
  });
  return { reserve, stranded };
}

/** Takes a seat for a list out of the reserve, unless the rest could then not be placed. */
export function withdraw(reserve: Reserve, stands: Stands, row: number, party: number): boolean {
  if (reserve[row][party]) return reserve[row][party]-- > 0;
  const vacated = reserve.findIndex((seats) => seats[party]);
  const displaced = reserve[row].findIndex(Boolean);
  if (vacated < 0 || displaced < 0) return false;
  reserve[vacated][party]--;
  reserve[row][displaced]--;
  const free = reserve.map((_, other) => Number(other === vacated));
  if (setAside(reserve, free, stands, displaced)) return true;
  reserve[vacated][party]++;
  reserve[row][displaced]++;
  return false;
}
