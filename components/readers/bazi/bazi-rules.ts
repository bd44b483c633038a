import type { Rules } from '../../election/format/format.ts';
import { roundingOf } from '../../solver/methods.ts';
import { quoted, ReadError } from '../read-error.ts';
import type { Findings } from '../reading.ts';
import type { Entry } from './bazi-lines.ts';
import { chooseLevels } from './bazi-methods.ts';

/** The rules that a methods line stands for. Only a biproportional file has a `weighting`. */
export function rulesOf(
  methods: Entry | undefined,
  { weighting, allied }: { weighting: Rules['weighting']; allied: boolean },
  chosen: string | undefined,
  findings: Findings,
): Rules {
  const weighted: Rules = weighting === 'voters-rounded' ? { weighting } : {};
  if (!methods?.value) {
    if (!chosen) findings.warnings.push('The file names no method, so Sainte-Laguë is used.');
    return weighted;
  }
  const [upper, lower] = chooseLevels(methods.value, methods.line, chosen);
  if (allied && upper !== lower) {
    const cause = `${quoted(methods.value)}, with another method within apparentments, has no counterpart in these rules.`;
    throw new ReadError(`${cause} Write one method.`, { line: methods.line });
  }
  const rounding = roundingOf(upper);
  if (rounding.kind === 'modified' && upper === lower)
    return { firstDivisor: Number(rounding.firstDivisor), ...weighted };
  // Without districts or apparentments the second level has nothing to do.
  if (!weighting)
    return upper === 'hare'
      ? { superMethod: upper }
      : { method: upper, ...(chosen && upper !== lower && { superMethod: upper }) };
  if (lower === 'hare') {
    throw new ReadError(
      `${quoted(methods.value)} is a quota method, which cannot fill a table. Write ${methods.value.split('+')[0]}+DivStd.`,
      {
        line: methods.line,
        remedies: [{ option: 'method' }],
      },
    );
  }
  return { method: lower, ...(upper !== lower && { superMethod: upper }), ...weighted };
}
