import loadHighs from 'highs';

const SIGNPOSTS = {
  dhondt: (n) => n,
  'sainte-lague': (n) => n - 0.5,
  adams: (n) => n - 1,
  dean: (n) => (n * (n - 1)) / (n - 0.5),
  'huntington-hill': (n) => Math.sqrt(n * (n - 1)),
};

/** The sub-apportionment for a result's totals as a linear programme: one variable from 0 to 1 for each possible seat. */
export function linearProgramme(election, { parties, districts }) {
  const signpost = SIGNPOSTS[election.rules.method];
  const [costs, bounds] = [[], []];
  const [rows, columns] = [districts.map(() => []), parties.map(() => [])];
  election.districts.forEach(({ votes }, row) =>
    parties.forEach(({ name, seats }, party) => {
      for (let seat = 1; votes[name] && seat <= Math.min(seats, districts[row].seats); seat++) {
        const variable = `x_${row}_${party}_${seat}`;
        const cost = signpost(seat) ? Math.log(signpost(seat) / votes[name]) : 0;
        costs.push(`${cost < 0 ? '-' : '+'} ${Math.abs(cost)} ${variable}`);
        bounds.push(`${signpost(seat) ? 0 : 1} <= ${variable} <= 1`);
        rows[row].push(variable);
        columns[party].push(variable);
      }
    }),
  );
  const sums = [...rows, ...columns].flatMap((variables, node) =>
    variables.length ? `${variables.join(' + ')} = ${[...districts, ...parties][node].seats}` : [],
  );
  return ['Minimize', costs.join('\n'), 'Subject To', ...sums, 'Bounds', ...bounds, 'End'].join('\n');
}

export const highs = await loadHighs();

export function seatsByHighs(election, result) {
  const seats = result.districts.map(() => result.parties.map(() => 0));
  for (const { Name, Primal } of Object.values(highs.solve(linearProgramme(election, result)).Columns)) {
    const [, row, party] = Name.split('_');
    seats[row][party] += Math.round(Primal);
  }
  return seats;
}
