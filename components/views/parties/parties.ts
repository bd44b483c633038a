import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { methodLabel } from '../../election/format/method-names.ts';
import { largestChanges } from '../../report/chamber.ts';
import { isEstimated } from '../../report/ranges.ts';
import type { View } from '../registry.ts';
import type { ViewContext } from '../shared/context.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { disclosure } from '../shared/disclosure.ts';
import { lead } from '../shared/paragraphs.ts';
import { methodsTable } from './methods.ts';
import { partiesStyles } from './parties.styles.ts';
import { standings } from './standings.ts';

function render(view: ViewContext): TemplateResult {
  const { t, election, result, projection } = view;
  const method = methodLabel(election.rules.superMethod, view.decimal);
  const opening = projection
    ? t('partiesProjected')
    : largestChanges(view, view) || t('partiesLead', { seats: result.houseSize, method });
  return html`${lead(view, opening)} ${standings(view)}
  ${when(!isEstimated(view), () => disclosure(t('howCalculated'), methodsTable(view)))}`;
}

export const partiesView: View = { render, styles: [dataTableStyles, partiesStyles], slow: true };
