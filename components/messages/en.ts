// Every text in English. `fill` describes the templates; their placeholders are the types of their parameters.

/** What can be wrong with an election. */
export const problems = {
  // The value found
  found: 'found {found}.',
  missing: 'missing.',

  // Bad input
  object: 'Write an object in braces.',
  list: 'Write a list in square brackets.',
  text: 'Write a text in quotes.',
  name: 'Write a name in quotes.',
  boolean: 'Write true or false.',
  count: 'Write a whole number, 0 or more.',
  amount: 'Write a number, 0 or more, without quotes or grouping marks and with at most six decimals.',
  percent: 'Write a number from 0 to 100.',
  date: 'Write a date such as 2004-03-14 or 2004-03-14T22:30:00+01:00.',
  choice: 'Write one of: {choices}.',
  noDistricts: 'List at least one district.',
  version: 'This release reads version 1 of the format. Update biprop-table.',
  duplicate: '“{name}” is there twice. Rename one, or merge them.',
  unknownField: 'unknown field. Did you mean “{nearest}”?',
  unknownName: '“{name}” is not in this election. Did you mean “{nearest}”?',
  noSeats: 'Give the district its seats, or set rules.houseSize.',
  noPopulation: 'Give a population to every district without seats, or to none.',
  emptyLot: 'Name a party, a district or both.',
  minOverMax: 'The minimum is over the maximum of {max}. Change one of them.',
  houseSize: 'The districts have {seats|# seat|# seats}, not {houseSize}. Change rules.houseSize or their seats.',
  limit: 'over the limit of {limit}. Split or shorten the election.',
  badJson: 'The data is not valid JSON ({reason}). Check its commas, quotes and brackets.',
  badReply: '{src} could not be loaded ({reason}). Check the address, and that this page may read it.',
  tooManyTies: 'The districts’ seats are tied in too many ways to try. Give their seats, or draw rules.lots.',
  unknownFieldAmong: 'unknown field. The fields here are: {choices}.',
  unknownNameAmong: '“{name}” is not in this election, which has {names}.',
  position: 'Write two numbers in square brackets: [x, y].',
  outline: 'Write plain SVG path data, such as M0 0L10 0L10 10Z.',
  areasExceed:
    'The areas of {district} add up to {sum}, more than its own figure of {own}, which is the one that counts. Correct it, or leave it out.',
  listsExceed:
    'The lists of {district} add up to {sum}, more than its own figure of {own}, which is the one that counts. Correct it, or leave it out.',

  // Impossible elections
  noVotes:
    '{districts|# has|# have} {seats|# seat|# seats}, but no list that can take one. Check the votes and the threshold.',
  districtsUnfilled:
    '{districts|# has|# have} {seats|# seat|# seats}, but the parties standing there ({parties}) can fill only {available}. Change the seats, the bounds or the threshold.',
  partiesUnplaced:
    '{parties|# is|# are} due {seats|# seat|# seats}, but only {available} can be placed in {districts}. Change the seats or the bounds.',
  districtOverfull:
    '{districts|# has|# have} {seats|# seat|# seats}, but {parties} must get at least {needed} there. Change the seats or the bounds.',
  partyOverfull:
    '{parties|# is|# are} due {seats|# seat|# seats}, but must get at least {needed} in {districts}. Change the seats or the bounds.',
  totalTooSmall:
    '{names} must get at least {needed|# seat|# seats}, but there are only {seats}. Change the seats or the rules.',
  totalUnshared:
    '{seats|# seat is|# seats are} left that nobody can take. Change the seats, the votes or the threshold.',
  listWithoutVotes:
    '{party} has no votes in {district}, so it cannot get a seat there. Change the seats or the bounds.',
  afterLot: 'This follows from rules.lots. Another outcome of the lot may have a table.',
  seatsEveryList: 'This method gives a seat to every list with votes: try sainte-lague or dhondt.',

  // Warnings
  tied: 'The result is tied between {names}: this is one of several valid tables. Draw lots and enter them in rules.lots.',
  grouped: '{written} is read as a decimal. If the point groups thousands, write {whole}.',
  fields: 'Write an object in braces, with some of: {choices}.',
  idleLot: 'This lot settles no tie. Remove it.',
  idleBonus: '{party} has fixed seats, so the bonus adds none.',
  unseated: '{party} came first in {district}, but the totals leave it no seat there.',

  // Hints for hosts
  stringified:
    'An object was turned into text on its way into this attribute. Pass JSON.stringify(election) instead, or set election as a property.',
} as const;

/** The element and its views. These keys are public: `addLocale` takes them. */
export const element = {
  ...problems,

  // States of the element
  cannotShow: 'This election cannot be shown.',
  noView: 'This view has no result.',
  noData: 'No election yet. Add its JSON, or set src.',
  loading: 'Loading…',
  stale: 'No update could be loaded. This is the result as of {time}.',

  // Common words
  district: 'District',
  party: 'Party',
  seats: 'Seats',
  votes: 'Votes',
  share: 'Share',
  quotient: 'Quotient',
  divisor: 'Divisor',
  voters: 'Voter number',
  others: 'Others',
  total: 'Total',
  nSeats: '{seats|# seat|# seats}',
  listName: '{party} in {district}',
  more: 'Show more',
  source: 'Source:',
  updated: 'Updated {time}',
  download: 'Download CSV',
  warnings: 'Warnings about the data',

  // Caveats
  notActual: 'A calculation, not the actual result.',
  provisional: 'Provisional result.',
  progress: 'Districts fully counted: {done} of {all}.',
  waitingSeats: '{seats|# seat is|# seats are} still waiting for a count.',
  waiting: 'waiting',
  counted: '{percent} counted',
  oneOutcome: 'Depending on the lot:',
  tieOpen: 'The result is tied.',
  tieBetween: 'This is one of several valid results, and lots must decide. It concerns {names}.',
  drawn: 'A tie was settled by drawing lots.',

  // Chamber
  chamber: 'The chamber',
  noSeatsYet: 'No seats have been allocated yet.',
  largest: '{names} has the most seats, {seats} of {house}, and is {short} short of a majority.',
  outright: '{names} has a majority, with {seats} of {house|# seat|# seats}.',
  level: '{names} are level, with {seats} of {house} seats each.',
  leads: 'With the count still under way, {names} leads with {seats} of {house|# seat|# seats}.',
  majority: 'Majority: {seats}',
  ofHouse: 'of {house}',
  pick: 'Pick parties to build a coalition.',
  coalitionWins: '{seats|# seat|# seats}: a majority.',
  coalitionShort: '{seats|# seat|# seats}: {short} short of a majority.',
  coalitions: 'Majorities with the fewest parties',
  reset: 'Reset',

  // Table
  table: 'Seats by district',
  tableLead:
    '{parties|# party holds|# parties share} {seats|# seat|# seats} in {districts|# district|# districts}. Dividing a list’s votes by the divisors of its district and its party gives its seats.',
  search: 'Find a district or party',
  noMatch: 'Nothing matches this search.',
  shown: 'Showing {shown} of {all}.',
  districtDivisor: 'District divisor',
  partyDivisor: 'Party divisor',
  check: 'Select any result to check it.',
  rounded: 'rounded to {seats|# seat|# seats}',
  roundedDown: 'rounded down to {seats|# seat|# seats}',
  roundedUp: 'rounded up to {seats|# seat|# seats}',
  noSeat: '{party} has no seats overall.',
  tiedCell: 'Tied: lots decide this seat',
  minSeats: 'Held up by a minimum',
  maxSeats: 'Held down by a maximum',
  districtWinner: 'Held by the guarantee for district winners',
  unkept: 'Came first, but its guaranteed seat could not be given',
  stronger: 'Fewer seats than a list with fewer votes',
  weaker: 'More seats than a list with more votes',
  seatless: '{parties|# party|# parties} without seats',
  missedNational: 'Missed the threshold of {needed} overall with {percent}, short by {short}.',
  missedDistrict: 'Missed the district threshold of {needed} with {percent} at best ({district}), short by {short}.',
  nVotes: '{votes|# vote|# votes}',
  nVoters: '{votes|# voter|# voters}',

  // Parties
  parties: 'Seats by party',
  partiesLead: 'The parties share {seats|# seat|# seats} by their overall votes, under the {method} method.',
  divisorLead: 'Dividing their votes by {divisor} and rounding gives their seats.',
  votersLead: 'Dividing their voter numbers by {divisor} and rounding gives their seats.',
  fractionsDropped: 'Fractions are dropped.',
  allMethods: 'All methods',
  bonus: 'Bonus: {seats|# seat|# seats}',
  fixed: 'Fixed seats',

  // Compare
  compare: 'Compared with other systems',
  biproportional: 'Biproportional',
  separate: 'District by district',
  actual: 'Actual result',
  compareLead:
    'Compared with allocating district by district ({rule}), the biproportional method gives {seats|# seat|# seats} to other parties.',
  compareSame: 'Allocating district by district ({rule}) gives every party the same total.',
  extremes: 'Largest gain: {winners} ({gain}). Largest loss: {losers} ({loss}).',
  threshold: '{percent}% threshold',
  sameAsActual: 'The actual result matches “{system}” in every district.',
  shares: 'Share of seats against share of votes',
  change: 'Gain or loss',
  perSeat: 'Votes per seat',
  votersPerSeat: 'Voters per seat',
  gallagher: 'Gallagher index: the lower, the more proportional',
  changed: '{system}: {districts|# district differs|# districts differ}',

  // Discordant
  discordant: 'More votes, fewer seats',
  discordantLead: 'In {pairs|# case|# cases} a list has more votes but fewer seats than another in its district.',
  discordantPartyLead: 'In {pairs|# case|# cases} a list has more votes but fewer seats than another of its party.',
  partyCause: 'The cause is the party divisors, which give each party its overall seats.',
  districtCause: 'The cause is the district divisors, which give each district its seats.',
  concordant: 'No list has more votes but fewer seats than another in its district.',
  concordantParty: 'No list has more votes but fewer seats than another of its party.',
  apart: '{votes|# vote|# votes} apart',
  withinDistrict: 'Within districts',
  withinParty: 'Within parties',

  // Steps
  steps: 'Step by step',
  stepsLead: 'Scaling districts and parties in turn makes every sum fit after {steps|# step|# steps}.',
  stalls: 'Scaling districts and parties in turn stalls here, so the last of {steps} steps transfers seats directly.',
  step: 'Step {step} of {steps}',
  previous: 'Back',
  next: 'Next',
  scaledAll: 'All votes are scaled to the size of the house and rounded.',
  scaledDistricts: 'Each district is scaled to fit its seats.',
  scaledParties: 'Each party is scaled to fit its seats.',
  transfers: 'The remaining seats are transferred.',
  stillOff: 'Still off: {districts|# district|# districts} and {parties|# party|# parties}.',
  allFit: 'Every sum fits.',

  // Margins
  margins: 'The closest seats',
  gain: '{votes|# more vote|# more votes} for {party} in {district}',
  loss: '{votes|# vote|# votes} fewer for {party} in {district}',
  moved: '{change} would have moved a seat.',
  wouldTie: '{change} would have tied the result.',
  wouldFail: '{change} would have left no valid result.',
  noMargins: 'No change to one list’s votes would move a seat.',
  oneVote: 'A single vote could decide a seat.',
  movedSeveral: '{change} would have moved {seats} seats.',

  // Scenario
  tryIt: 'What if?',
  scenario: 'Your scenario, not the real result.',
  method: 'Method',
  nationalPercent: 'Threshold, %',
  districtPercent: 'In a district, %',
  editHint: 'Change the rules or a list’s votes to see which seats move.',
  seatsMoved: '{seats|# seat moves|# seats move}, in {districts}.',
  nothingMoved: 'No seat moves.',
  impossible: 'This change has no result, so the last valid one is shown.',

  // Headlines
  wouldBeLargest: '{names} would have the most seats, {seats} of {house}, and be {short} short of a majority.',
  wouldWinOutright: '{names} would have a majority, with {seats} of {house|# seat|# seats}.',
  wouldBeLevel: '{names} would have {seats} of {house} seats each.',
  wouldLead: 'With the count still under way, {names} would have the most seats, {seats} of {house}.',

  // Hints for hosts, and the feed
  viewMissing: 'This view has not been loaded. Add this line to your code: {line}',
  noDataHint: 'From a framework, pass election={code}, or set the property election once the element is on the page.',
  olderReply: 'The latest reply was dated {time}, which is earlier, so it is not shown.',
  futureUpdate:
    'This result is dated {time}, which lies in the future. Either that time or this device’s clock is wrong.',
} as const;

/** The pages of a built site, around the views. */
export const site = {
  // Every page
  siteTitle: 'Election results',
  madeWith: 'Seats computed exactly with biprop-table.',

  // Index
  filter: 'Find an election',
  elections: '{count|# election|# elections}',
  someElections: '{shown} of {count|# election|# elections}',
  noElection: 'No election matches this search.',
  overTime: 'Seats over time',
  overTimeLead: 'Biproportional seats of the largest parties in {count|# election|# elections}, {from} to {to}.',
  byName: 'A dash means that no party of that name stood.',
  jointLists: 'Joint lists count for the party that they name first: {lists}.',
  figures: 'Show the figures',
  election: 'Election',

  // Report
  biproportional: 'Biproportional apportionment',
  proportional: 'Proportional apportionment',
  size: '{seats|# seat|# seats} in {districts|# district|# districts}',
  notActual: 'A calculation, not the actual result',
  asActual: 'Same seats as the actual result',
  contents: 'On this page',
  goToDistrict: 'Go to a district',

  // How to check
  check: 'How to check this yourself',
  checkLead: 'Finding the divisors takes a computer. Checking them takes a pocket calculator.',
  checkParty: 'Divide a party’s overall votes by {divisor} and {round}. That gives its seats.',
  voterNumber: 'In each district, divide a party’s votes by the district’s seats. The sum is its voter number.',
  roundedVoterNumber:
    'In each district, divide a party’s votes by the district’s seats and round to the nearest whole number. The sum is its voter number.',
  checkVoters: 'Divide that by {divisor} and {round}. That gives its seats.',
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

  // Downloads
  downloads: 'Downloads',
  inputFile: 'Votes and rules',
  resultFile: 'Result with divisors',
  seatsFile: 'Seats by district',
  chartFile: 'Chart of the chamber',
  cardFile: 'Image for sharing',

  // Embedding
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
} as const;

/** The editor’s own controls. */
export const editor = {} as const;
