// Provides every view. What `biprop-table/core` reaches must not import this.
import { chamberView } from './chamber/chamber.ts';
import { compareView } from './compare/compare.ts';
import { countView } from './count/count.ts';
import { discordantView } from './discordant/discordant.ts';
import { districtView } from './district/district.ts';
import { mapView } from './map/map.ts';
import { marginsView } from './margins/margins.ts';
import { VIEW_NAMES, type ViewName } from './names.ts';
import { partiesView } from './parties/parties.ts';
import { provideView, type View } from './registry.ts';
import { stepsView } from './steps/steps.ts';
import { tableView } from './table/table.ts';

const VIEWS: Record<ViewName, View> = {
  table: tableView,
  chamber: chamberView,
  count: countView,
  parties: partiesView,
  district: districtView,
  map: mapView,
  compare: compareView,
  discordant: discordantView,
  margins: marginsView,
  steps: stepsView,
};

for (const name of VIEW_NAMES) provideView(name, VIEWS[name]);
