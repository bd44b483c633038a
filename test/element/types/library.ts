import { apportion, margins, project, verify } from 'biprop-table/solver';
import election from './election.json';

const result = apportion(election);
export const analyses = [verify(election, result), margins(election, result), project(election)];

// @ts-expect-error A district needs a name.
apportion({ districts: [{ seats: 3 }] });
