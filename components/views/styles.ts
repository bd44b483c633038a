import { css, type CSSResult } from 'lit';
import { compactCss } from './compact-css.ts';
import { checkViews, type ContentOptions, type ViewName } from './names.ts';
import { base, tables } from './styles/base.ts';
import { chamber, compare, discordant, parties, steps } from './styles/charts.ts';
import { scenario, table } from './styles/table.ts';

/** The element's one style sheet. A pre-rendered shadow root needs `styles.cssText` in a `<style>`. */
export const styles: CSSResult = css`
  ${base}${tables}${table}${chamber}${parties}${compare}${discordant}${steps}${scenario}
`;

/** Only the rules that these views need, without comments: smaller, for a page with several elements. */
export function stylesFor({ views, editable }: ContentOptions): string {
  const names = checkViews(views);
  const sheets: Partial<Record<ViewName, CSSResult>> = { table, chamber, parties, compare, discordant, steps };
  const hasTable = names.some((name) => !['chamber', 'discordant', 'margins'].includes(name));
  const own = Object.entries(sheets).map(([name, sheet]) => names.includes(name as ViewName) && sheet);
  return compactCss([base, hasTable && tables, ...own, editable && scenario].filter(Boolean).join(''));
}
