import { checkElection } from '../../election/format/check.ts';
import type { AnyElection } from '../../election/format/election-data.ts';
import type { Election } from '../../election/format/format.ts';
import { project } from './project.ts';
import { withoutAreas } from './rewrite.ts';
import { fingerprintOf } from './stored.ts';

export interface CondenseOptions {
  /** Keeps the areas' names as their district's `aliases`, so that a search still finds them. */
  areaNames?: boolean;
}

/**
 * The election for publishing: district sums in place of areas and, until the count is complete, its `projection`.
 * `project` returns that for as long as the votes and rules are unchanged.
 */
export function condensed(election: AnyElection, { areaNames = false }: CondenseOptions = {}): Election {
  const tally = checkElection(election);
  const short = withoutAreas(tally);
  if (areaNames) {
    short.districts = short.districts.map((district, row) => {
      const { name, aliases = [], areas = [] } = tally.districts[row];
      const names = new Set([...aliases, ...areas.map((area) => area.name).filter((own) => own !== name)]);
      return names.size ? { ...district, aliases: [...names] } : district;
    });
  }
  if (tally.districts.every(({ counted }) => counted === 100)) return short;
  const projection = project(tally);
  return { ...short, projection: { ...projection, fingerprint: fingerprintOf(checkElection(short), projection) } };
}
