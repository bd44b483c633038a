// biprop-table/solver: everything that computes, and nothing that draws.
export { apportion } from './election/apportion.ts';
export { checkElection } from './election/format/check.ts';
export { LIMITS } from './election/format/limits.ts';
export { BipropError } from './election/problem.ts';
export { verify } from './election/verify/verify.ts';
export { METHODS } from './solver/methods.ts';

export { methodLabel } from './election/format/method-names.ts';
export { LAWS, type Law, type LawId } from './election/rules/laws.ts';

export { condensed, project, projected } from './analysis/projection/index.ts';
export type { CondenseOptions, Projected, ProjectedParty, Projection } from './analysis/projection/index.ts';
export { systemNamed, systems } from './analysis/systems/systems.ts';
export type * from './analysis/systems/types.ts';
export { SYSTEM_NAMES, type SystemChoice, type SystemName, type SystemSpec } from './election/format/systems.ts';
export { actualAllocation, comparison, gallagher } from './analysis/comparison.ts';
export { discordantPairs } from './analysis/discordant.ts';
export { marginEffect, margins } from './analysis/margins.ts';
export { partyMethods } from './analysis/party-methods.ts';
export { scalingSteps } from './analysis/steps.ts';

export type * from './analysis/types.ts';
export type { ElectionData } from './election/format/election-data.ts';
export type { District, Election, Party, Rules, Threshold } from './election/format/format.ts';
export type { ErrorCode, ErrorDetails, Problem } from './election/problem.ts';
export type * from './election/result.ts';
export type * from './election/format/tally.ts';
export type { Failure } from './election/verify/verify-totals.ts';
export type { Verification } from './election/verify/verify.ts';
export type { Method, TotalMethod } from './solver/methods.ts';
