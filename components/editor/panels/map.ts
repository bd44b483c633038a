// The map's file, and what did not match.
import { describeProblem, type Problem } from '../../election/problem.ts';
import { linesOf } from '../evaluate.ts';
import { MAP_EXTENSIONS, type MapFindings } from '../map-file.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { message, paragraphs } from './controls.ts';
import { matchesMade, matchForm, namesIn } from './matching.ts';
import { secondFileBox } from './second-file.ts';

/** Where the usual words name a field of the format, these point to the form. */
function sentenceOf(warning: Problem): string {
  const names = namesIn([warning], warning.key);
  if (warning.key === 'mapUnrelated') return say('unrelatedMap', { names });
  if (warning.key === 'districtsOffMap') return say('offMap', { names });
  return describeProblem(warning, locale.messages, locale.lang);
}

function findings(workspace: Workspace, { error, warnings = [] }: MapFindings): unknown {
  if (error) return message('error', say('mapUnread'), paragraphs(linesOf(error)));
  // Shapes to spare need no matching once every district has one.
  const spare = namesIn(warnings, 'districtsOffMap').length ? namesIn(warnings, 'shapesUnused') : [];
  const names = [...namesIn(warnings, 'mapUnrelated'), ...spare];
  return [
    warnings.length
      ? message('warning', say('pleaseCheck'), paragraphs(warnings.map(sentenceOf)))
      : message('good', say('allMatched')),
    matchForm(workspace, 'districts', 'shapes', { label: say('nameInMap'), names }, say('isDistrict')),
    matchesMade(workspace, 'districts'),
  ];
}

export function mapBox(workspace: Workspace): unknown {
  const { map } = workspace.evaluation;
  return secondFileBox(workspace, 'map', {
    title: say('mapFile'),
    hint: say('mapHint'),
    extensions: MAP_EXTENSIONS,
    file: workspace.draft.map,
    content: () => map && findings(workspace, map),
  });
}
