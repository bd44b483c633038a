import { headlineOf } from '../../report/headline.ts';
import type { View } from '../registry.ts';
import { lead } from '../shared/paragraphs.ts';

export const districtView: View = { render: (view) => lead(view, headlineOf(view, view)), styles: [] };
