/** The site's own texts; those of the views are the element's. The templates are filled by `fill`. */
export const en = {
  siteTitle: 'Election results',
  madeWith: 'Seats computed exactly with biprop-table.',

  filter: 'Find an election',
  elections: '{count|# election|# elections}',
  someElections: '{shown} of {count|# election|# elections}',
  noElection: 'No election matches this search.',
  overTime: 'Seats over time',
  overTimeLead: 'Biproportional seats of the largest parties in {count|# election|# elections}, {from} to {to}.',
  byName: 'A dash means that no party of that name stood.',
  figures: 'Show the figures',
  election: 'Election',

  biproportional: 'Biproportional apportionment',
  proportional: 'Proportional apportionment',
  size: '{seats|# seat|# seats} in {districts|# district|# districts}',
  notActual: 'A calculation, not the actual result',
  asActual: 'Same seats as the actual result',
  contents: 'On this page',
  goToDistrict: 'Go to a district',

  check: 'How to check this yourself',
  checkLead: 'Finding the divisors takes a computer. Checking them takes a pocket calculator.',
  checkParty: 'Divide a party’s overall votes by {divisor} and {round}. That gives its seats.',
  checkVoters:
    'Divide a party’s voter number, which is its votes in each district divided by the seats there, added up, by {divisor} and {round}. That gives its seats.',
  checkThreshold: 'Parties that missed the threshold get none.',
  checkList: 'Divide a list’s votes by the divisor of its district times that of its party, and {round}.',
  checkSums: 'Add up the seats. Each district must have its own number, and each party its overall seats.',
  checkExceptions: 'The exceptions are marked in the table: ties, and lists that a rule holds at their seats.',
  checkCommand: 'To check every list at once, download the votes and the result, and run this command of biprop-table:',
  'round-sainte-lague': 'round to the nearest whole number',
  'round-dhondt': 'round down',
  'round-adams': 'round up',
  'round-dean': 'round up from the harmonic mean of the two nearest whole numbers, and down below it',
  'round-huntington-hill': 'round up from the geometric mean of the two nearest whole numbers, and down below it',

  downloads: 'Downloads',
  inputFile: 'Votes and rules',
  resultFile: 'Result with divisors',
  seatsFile: 'Seats by district',
  chartFile: 'Chart of the chamber',
  cardFile: 'Image for sharing',

  embed: 'Embed this result',
  asElement: 'As an element',
  asElementHint: 'Takes on the font and colours of your page, and leaves a plain table where scripts are removed.',
  asFrame: 'As an iframe',
  asFrameHint: 'Follows this site when the result is updated, and sets its own height.',
  relativeHint: 'Put the address of this site in front of the path after src=.',
  copy: 'Copy the code',
  copied: 'Copied.',
  selected: 'The code is selected: copy it with your keyboard or menu.',
  fullReport: 'Full report',
};

export type Wording = Record<keyof typeof en, string>;
