import { cheapestFlow, isObstacle } from './flow.ts';
import { seatsEveryList } from './methods.ts';
import type { Table } from './network.ts';
import type { Share } from './share.ts';

/**
 * Totals that have a table, among all that tied shares allow; nothing if none has. `table` gives every tied district
 * and party its extra seat. One more party and one more district then take away the seats that are too many.
 */
export function feasibleTotals(table: Table, districtShare: Share, partyShare: Share): number[] | undefined {
  const { districts, totals, method } = table;
  const surplus = ({ tied, spare }: Share): number => tied.length - spare;
  const layout = {
    districts: districts + 1,
    totals: [...totals.slice(0, districts), surplus(partyShare), ...totals.slice(districts), surplus(districtShare)],
    district: [...table.district],
    party: table.party.map((node) => node + 1),
    min: [...table.min],
    max: [...table.max],
  };
  if (seatsEveryList(method)) {
    // A party tied between no seat and one is bound only if it gets the seat, and then needs it for each of its lists.
    for (const party of partyShare.tied.filter((party) => !partyShare.seats[party])) {
      const lists = [...table.party.keys()].filter(
        (list) => table.party[list] === districts + party && table.max[list],
      );
      for (const list of lists) {
        layout.min[list] = 0;
        if (lists.length > 1) layout.max[list] = 0;
      }
    }
  }
  const extras = [
    ...districtShare.tied.map((district) => [district, district, totals.length + 1]),
    ...partyShare.tied.map((party) => [districts + party, districts, districts + party + 1]),
  ];
  for (const [, district, party] of extras) {
    layout.district.push(district);
    layout.party.push(party);
    layout.min.push(0);
    layout.max.push(1);
  }
  const network = cheapestFlow(layout, new Float64Array(layout.min.length));
  if (isObstacle(network)) return;
  const chosen = [...totals];
  extras.forEach(([node], index) => (chosen[node] -= network.seats[table.min.length + index]));
  return chosen;
}
