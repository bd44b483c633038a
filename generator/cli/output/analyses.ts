import { actualAllocation, comparison } from '../../../components/analysis/comparison.ts';
import { discordantPairs } from '../../../components/analysis/discordant.ts';
import { margins } from '../../../components/analysis/margins.ts';
import { partyMethods } from '../../../components/analysis/party-methods.ts';
import { scalingSteps } from '../../../components/analysis/steps.ts';
import type { Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { METHODS } from '../../../components/solver/methods.ts';
import { comparisonBlocks, discordantBlocks, marginBlocks, methodBlocks, stepBlocks } from './analysis-blocks.ts';
import type { Block } from './blocks.ts';

interface Analysis {
  /** What the JSON gets under the analysis's name. */
  data: (tally: Tally, result: Result) => unknown;
  blocks: (tally: Tally, result: Result) => Block[];
}

const analysis = <T>(
  data: (tally: Tally, result: Result) => T,
  describe: (found: T, tally: Tally, result: Result) => Block[],
): Analysis => ({ data, blocks: (tally, result) => describe(data(tally, result), tally, result) });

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
};

export type AnalysisName = keyof typeof ANALYSES;
