// What stands in the preview's place until there is something to show.
import { html, type TemplateResult } from 'lit';
import { locale, say, type Word } from '../words.ts';

/** The headers in small letters are the element's words. */
const SHAPES: [caption: Word, rows: string[]][] = [
  ['rowPerDistrict', ['district seats PSOE PP', 'Huesca 3 61500 50493', 'Teruel 3 36152 35920']],
  ['rowPerParty', ['party Huesca Teruel', 'seats 3 3', 'PSOE 61500 36152', 'PP 50493 35920']],
  ['rowPerList', ['district seats party votes', 'Huesca 3 PSOE 61500', 'Huesca 3 PP 50493', 'Teruel 3 PSOE 36152']],
];

const cellsOf = (row: string): string[] =>
  row.split(' ').map((cell) => (/^[a-z]/.test(cell) ? locale.t(cell as 'district') : cell));

function sample([caption, [head, ...rows]]: (typeof SHAPES)[number]): TemplateResult {
  return html`<table>
    <caption>
      ${say(caption)}
    </caption>
    <thead>
      <tr>
        ${cellsOf(head).map((cell) => html`<th scope="col">${cell}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cellsOf(row).map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export const welcome = (isStuck: boolean): TemplateResult =>
  html`<div class="welcome">
    <h3>${isStuck ? say('welcomeStuck') : say('welcome')}</h3>
    <p>${say('welcomeLead')}</p>
    <div class="samples">${SHAPES.map(sample)}</div>
    <p>${say('welcomeFormats')}</p>
    <p class="hint">${say('privacy')}</p>
  </div>`;
