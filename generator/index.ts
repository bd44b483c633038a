// The public face of `biprop-table/generator`.
export { BipropError } from '../components/election/problem.ts';
export { buildSite } from './build/build-site.ts';
export type { Failure } from './build/failure.ts';
export { followSite, type Follower, type FollowOptions } from './build/follow/follow-site.ts';
export type { BuildOptions, BuildProgress, BuildReport } from './build/options.ts';
export { loadElection, type ElectionFlags } from './load-election.ts';
export { renderElection, renderHemicycle, renderReport, renderShareCard } from './render.ts';
export type { RenderOptions, ReportOptions } from './render.ts';
export { serveSite, type ServeOptions, type SiteServer } from './serve/serve-site.ts';
export type { SiteConfig } from './build/settings/config.ts';
