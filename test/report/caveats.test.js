// Whatever has to be said about a result is said by every output.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { renderElection, renderHemicycle, renderReport } from 'biprop-table/generator';
import { reportOn } from '../../components/report/report-on.ts';
import { embedSnippet } from '../../components/writers/html/snippet.ts';
import { reportCsv } from '../../components/writers/seats-csv.ts';
import { resultBlocks } from '../../generator/cli/output/result-blocks.ts';
import { terminalText } from '../../generator/cli/output/terminal.ts';
import { shareCardSvg } from '../../generator/site/pictures/share-card.ts';
import { solve } from '../../generator/site/solved.ts';
import { madeUp } from '../support/solve.js';

const votes = { A: 6000, B: 3100, C: 900 };
const CASES = {
  'a what-if': [madeUp([[9, votes]], {}, { hypothetical: true }), /calculation, not the actual result/],
  'seats unlike the actual ones': [madeUp([[9, votes, { actualSeats: { A: 9 } }]]), /calculation, not the actual/],
  'a tie': [madeUp([[1, { A: 5, B: 5 }]]), /tied/i],
  'a drawn lot': [madeUp([[1, { A: 5, B: 5 }]], { lots: [{ party: 'B' }] }), /tie was settled by/],
  'a partial count': [madeUp([[9, votes, { counted: 60 }]]), /projection/i],
  'nothing counted': [madeUp([[9, {}, { counted: 0 }]]), /too early/i],
};

const withoutCode = (html) => html.replace(/<(script|style|textarea)\b.*?<\/\1>/gs, '');
const OUTPUTS = {
  views: (election) => /<template.*<\/template>/s.exec(withoutCode(renderElection(election)))[0],
  'plain table': (election) => withoutCode(embedSnippet(election)),
  page: (election) => withoutCode(renderReport(election)),
  chart: (election) => renderHemicycle(election),
  'share card': (election) => shareCardSvg(solve(election, {})),
  terminal: (election) => terminalText(resultBlocks(reportOn(election), reportOn(election, { projection: 'off' }))),
  CSV: (election) => reportCsv(reportOn(election)),
};

for (const [about, [election, caveat]] of Object.entries(CASES)) {
  describe(about, () => {
    for (const [name, output] of Object.entries(OUTPUTS)) {
      test(`is told in the ${name}`, () => assert.match(output(election), caveat));
    }
  });
}

test('a plain result has no caveat anywhere', () => {
  for (const output of Object.values(OUTPUTS)) {
    const text = output(madeUp([[9, votes]])).replace(/<[^>]*>/g, ' ');
    assert.doesNotMatch(text, /not the actual|is tied|tied result|settled by|projection|provisional|too early/i);
  }
});
