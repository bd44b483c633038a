import { actualAllocation, comparison } from '../../../components/analysis/comparison.ts';
import { discordantPairs } from '../../../components/analysis/discordant.ts';
import { margins } from '../../../components/analysis/margins.ts';
import { partyMethods } from '../../../components/analysis/party-methods.ts';
import { project } from '../../../components/analysis/projection/index.ts';
import { scalingSteps } from '../../../components/analysis/steps.ts';
import { systems } from '../../../components/analysis/systems/systems.ts';
import type { Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { reportOn } from '../../../components/report/report-on.ts';
import type { Report } from '../../../components/report/report.ts';
import { METHODS } from '../../../components/solver/methods.ts';
import { comparisonBlocks, discordantBlocks, marginBlocks, methodBlocks, stepBlocks } from './analysis-blocks.ts';
import type { Block } from './blocks.ts';
import { projectionBlocks } from './projection-blocks.ts';
import { systemBlocks } from './system-blocks.ts';

interface Analysis {
  /** What the JSON gets under the analysis's name. */
  data: (report: Report) => unknown;
  blocks: (report: Report) => Block[];
}

const analysis = <T>(
  data: (tally: Tally, result: Result) => T,
  describe: (found: T, report: Report) => Block[],
): Analysis => ({
  data: ({ election, result }) => data(election, result),
  blocks: (report) => describe(data(report.election, report.result), report),
});

/** What `--with` can add. */
export const ANALYSES = {
  comparison: analysis(
    (tally, result) => ({ ...comparison(tally, result), actual: actualAllocation(tally, result) }),
    comparisonBlocks,
  ),
  discordant: analysis(discordantPairs, discordantBlocks),
  margins: analysis(margins, marginBlocks),
  steps: analysis(scalingSteps, stepBlocks),
  methods: analysis((tally, result) => partyMethods(tally, result, [...METHODS, 'hare']), methodBlocks),
  systems: analysis(systems, systemBlocks),
  projection: analysis(project, (found, { election }) => projectionBlocks(reportOn(election), found)),
};

export type AnalysisName = keyof typeof ANALYSES;
