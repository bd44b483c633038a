export { condensed, type CondenseOptions } from './condensed.ts';
export { project, projected, type Projected } from './project.ts';
export type { ProjectedParty, Projection } from './projection-format.ts';
