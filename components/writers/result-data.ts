import type { Projection } from '../analysis/projection/index.ts';
import type { Result } from '../election/result.ts';
import { rawCount } from '../report/raw-count.ts';
import type { Report } from '../report/report.ts';

/** The result as programs get it. Its keys are always the raw count; a projection leads, under a key of its own. */
export const resultData = ({ result, count, projection }: Report): Result & { projection?: Projection } =>
  projection ? { projection, ...rawCount(count) } : result;
