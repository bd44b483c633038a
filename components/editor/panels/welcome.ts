// What stands in the preview's place until there is something to show.
import { html, type TemplateResult } from 'lit';

const SHAPES: [caption: string, rows: string[]][] = [
  ['A row per district', ['District Seats PSOE PP', 'Huesca 3 61500 50493', 'Teruel 3 36152 35920']],
  ['A row per party', ['Party Huesca Teruel', 'Seats 3 3', 'PSOE 61500 36152', 'PP 50493 35920']],
  ['A row per list', ['District Seats Party Votes', 'Huesca 3 PSOE 61500', 'Huesca 3 PP 50493', 'Teruel 3 PSOE 36152']],
];

function sample([caption, [head, ...rows]]: (typeof SHAPES)[number]): TemplateResult {
  return html`<table>
    <caption>
      ${caption}
    </caption>
    <thead>
      <tr>
        ${head.split(' ').map((cell) => html`<th scope="col">${cell}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${row.split(' ').map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export const welcome = (isStuck: boolean): TemplateResult =>
  html`<div class="welcome">
    <h3>${isStuck ? 'The result appears once the data is complete' : 'From votes to seats, ready to embed'}</h3>
    <p>
      Bring each party’s votes in each district, and the districts’ seats. The editor works out the biproportional
      result and draws it for your article. Any of these layouts will do:
    </p>
    <div class="samples">${SHAPES.map(sample)}</div>
    <p>
      Headers can be in English, German, Spanish, French or Italian. The Spanish Interior Ministry’s workbooks and the
      Swiss cantons’ OneGov exports are read as they are.
    </p>
    <p class="hint">Nothing you enter leaves this browser.</p>
  </div>`;
