// German, in words that are spelt alike with and without ß. Model-written.
import type { Catalogue } from './catalogue.ts';

export const problems: Catalogue['problems'] = {
  // The value found
  found: 'gefunden: {found}.',
  missing: 'fehlt.',

  // Bad input
  object: 'Ein Objekt in geschweiften Klammern angeben.',
  list: 'Eine Liste in eckigen Klammern angeben.',
  text: 'Einen Text in Anführungszeichen angeben.',
  name: 'Einen Namen in Anführungszeichen angeben.',
  boolean: 'true oder false angeben.',
  count: 'Eine ganze Zahl ab 0 angeben.',
  amount: 'Eine Zahl ab 0 angeben, ohne Anführungs- und Trennzeichen, mit höchstens sechs Dezimalen.',
  percent: 'Eine Zahl von 0 bis 100 angeben.',
  date: 'Ein Datum wie 2004-03-14 oder 2004-03-14T22:30:00+01:00 angeben.',
  choice: 'Möglich sind: {choices}.',
  noDistricts: 'Mindestens einen Wahlkreis angeben.',
  version: 'Nur Version 1 des Formats ist lesbar. biprop-table aktualisieren.',
  duplicate: '«{name}» kommt zweimal vor. Umbenennen oder zusammenlegen.',
  unknownField: 'unbekanntes Feld. Ist «{nearest}» gemeint?',
  unknownName: '«{name}» kommt in dieser Wahl nicht vor. Ist «{nearest}» gemeint?',
  noSeats: 'Die Sitze des Wahlkreises oder rules.houseSize angeben.',
  noPopulation: 'Die Bevölkerung für jeden Wahlkreis ohne Sitze angeben oder für keinen.',
  emptyLot: 'Eine Partei, einen Wahlkreis oder beides angeben.',
  minOverMax: 'Das Minimum liegt über dem Maximum von {max}. Eines davon ändern.',
  houseSize: 'Die Wahlkreise haben {seats|# Sitz|# Sitze}, nicht {houseSize}. Die Sitze oder rules.houseSize ändern.',
  limit: 'über der Grenze von {limit}. Die Wahl teilen oder kürzen.',
  badJson: 'Ungültiges JSON ({reason}). Kommas, Anführungszeichen und Klammern prüfen.',
  badReply: '{src} konnte nicht geladen werden ({reason}). Adresse und Zugriff prüfen.',
  tooManyTies: 'Zu viele Gleichstände. Die Sitze des Wahlkreises oder rules.lots angeben.',
  unknownFieldAmong: 'unbekanntes Feld. Hier gibt es diese Felder: {choices}.',
  unknownNameAmong: '«{name}» kommt in dieser Wahl nicht vor. Sie enthält {names}.',
  position: 'Schreiben Sie zwei Zahlen in eckigen Klammern: [x, y].',
  outline: 'Schreiben Sie reine SVG-Pfaddaten, etwa M0 0L10 0L10 10Z.',
  areasExceed:
    'Die Gebiete von {district} ergeben zusammen {sum}, mehr als die Zahl des Wahlkreises ({own}), die massgebend ist. Korrigieren Sie diese oder lassen Sie sie weg.',
  listsExceed:
    'Die Listen von {district} ergeben zusammen {sum}, mehr als die Zahl des Wahlkreises ({own}), die massgebend ist. Korrigieren Sie diese oder lassen Sie sie weg.',

  // Impossible elections
  noVotes:
    '{districts|# hat|# haben} {seats|# Sitz|# Sitze}, aber keine Liste dafür. Die Stimmen oder das Quorum ändern.',
  districtsUnfilled:
    '{districts|# hat|# haben} {seats|# Sitz|# Sitze}, aber die Parteien dort ({parties}) können nur {available} besetzen. Die Sitze, die Grenzen oder das Quorum ändern.',
  partiesUnplaced:
    '{parties|# hat|# haben} {seats|# Sitz|# Sitze}, aber in {districts} ist nur Platz für {available}. Die Sitze oder die Grenzen ändern.',
  districtOverfull:
    '{districts|# hat|# haben} {seats|# Sitz|# Sitze}, aber das Minimum für {parties} ist {needed}. Die Sitze oder die Grenzen ändern.',
  partyOverfull:
    '{parties|# hat|# haben} {seats|# Sitz|# Sitze}, aber das Minimum für {districts} ist {needed}. Die Sitze oder die Grenzen ändern.',
  totalTooSmall:
    'Es gibt {seats|# Sitz|# Sitze}, aber das Minimum für {names} ist {needed}. Die Sitze oder die Regeln ändern.',
  totalUnshared: 'Niemand kann {seats|# Sitz|# Sitze} besetzen. Die Sitze, die Stimmen oder das Quorum ändern.',
  listWithoutVotes:
    '{party} in {district} hat keine Stimmen und kann keinen Sitz erhalten. Die Sitze oder die Grenzen ändern.',
  afterLot: 'Das folgt aus rules.lots. Ein anderer Losentscheid kann ein Ergebnis haben.',
  seatsEveryList: 'Diese Methode gibt jeder Liste mit Stimmen einen Sitz: sainte-lague oder dhondt versuchen.',

  // Warnings
  tied: 'Dies ist eines von mehreren gültigen Ergebnissen, das Los muss entscheiden. Es betrifft {names}. rules.lots angeben.',
  grouped: '{written} gilt als Dezimalzahl. Trennt der Punkt Tausender, {whole} schreiben.',
  fields: 'Ein Objekt in geschweiften Klammern angeben. Möglich sind: {choices}.',
  idleLot: 'Dieses Los entscheidet keinen Gleichstand. Bitte entfernen.',
  idleBonus: '{party} hat feste Sitze, der Bonus entfällt.',
  unseated: '{party} in {district} hat die meisten Stimmen, aber die Summen lassen keinen Sitz zu.',

  // Hints for hosts
  stringified:
    'Ein Objekt wurde auf dem Weg in dieses Attribut in Text umgewandelt. Übergeben Sie stattdessen JSON.stringify(election), oder setzen Sie election als Eigenschaft.',
};

export const element: Catalogue['element'] = {
  ...problems,

  // States of the element
  cannotShow: 'Diese Wahl kann nicht angezeigt werden.',
  noView: 'Diese Ansicht hat kein Ergebnis.',
  noData: 'Noch keine Wahl. JSON oder src angeben.',
  loading: 'Wird geladen…',
  stale: 'Aktualisierung nicht möglich. Stand: {time}',

  // Common words
  district: 'Wahlkreis',
  party: 'Partei',
  seats: 'Sitze',
  votes: 'Stimmen',
  share: 'Anteil',
  quotient: 'Quotient',
  divisor: 'Divisor',
  voters: 'Wählerzahl',
  others: 'Übrige',
  total: 'Summe',
  nSeats: '{seats|# Sitz|# Sitze}',
  listName: '{party} in {district}',
  more: 'Mehr anzeigen',
  source: 'Quelle:',
  updated: 'Stand: {time}',
  download: 'CSV herunterladen',
  warnings: 'Hinweise zu den Daten',

  // Caveats
  notActual: 'Eine Modellrechnung, nicht das tatsächliche Ergebnis.',
  provisional: 'Vorläufiges Ergebnis.',
  progress: 'Ausgezählte Wahlkreise: {done} von {all}.',
  waitingSeats: 'Noch ausstehend: {seats|# Sitz|# Sitze}.',
  waiting: 'ausstehend',
  counted: '{percent} ausgezählt',
  oneOutcome: 'Je nach Losentscheid:',
  tieOpen: 'Es besteht Gleichstand.',
  tieBetween: 'Dies ist eines von mehreren gültigen Ergebnissen, das Los muss entscheiden. Es betrifft {names}.',
  drawn: 'Das Los hat einen Gleichstand entschieden.',

  // Chamber
  chamber: 'Das Parlament',
  noSeatsYet: 'Noch sind keine Sitze zugeteilt.',
  largest: '{names} hat die meisten Sitze, {seats} von {house}. Zur Mehrheit {short|fehlt #|fehlen #}.',
  outright: '{names} hat die Mehrheit: {seats|# Sitz|# Sitze} von {house}.',
  level: '{names} liegen gleichauf: je {seats|# Sitz|# Sitze} von {house}.',
  leads: 'Die Auszählung läuft, {names} führt: {seats|# Sitz|# Sitze} von {house}.',
  majority: 'Mehrheit: {seats}',
  ofHouse: 'von {house}',
  pick: 'Wählen Sie Parteien für eine Koalition.',
  coalitionWins: '{seats|# Sitz|# Sitze}: die Mehrheit.',
  coalitionShort: '{seats|# Sitz|# Sitze}. Zur Mehrheit {short|fehlt #|fehlen #}.',
  coalitions: 'Mehrheiten mit den wenigsten Parteien',
  reset: 'Zurücksetzen',

  // Table
  table: 'Sitze nach Wahlkreis',
  tableLead:
    '{parties|# Partei hat|# Parteien haben} {seats|# Sitz|# Sitze} in {districts|# Wahlkreis|# Wahlkreisen}. Die Stimmen einer Liste, geteilt durch Wahlkreisdivisor und Parteidivisor, ergeben ihre Sitze.',
  search: 'Wahlkreis oder Partei suchen',
  noMatch: 'Keine Treffer.',
  shown: 'Angezeigt: {shown} von {all}.',
  districtDivisor: 'Wahlkreis­divisor',
  partyDivisor: 'Parteidivisor',
  check: 'Wählen Sie ein Ergebnis zum Nachrechnen.',
  rounded: 'gerundet {seats|# Sitz|# Sitze}',
  roundedDown: 'abgerundet {seats|# Sitz|# Sitze}',
  roundedUp: 'aufgerundet {seats|# Sitz|# Sitze}',
  noSeat: '{party} hat keine Sitze.',
  tiedCell: 'Gleichstand: das Los muss entscheiden',
  minSeats: 'Durch ein Minimum bestimmt',
  maxSeats: 'Durch ein Maximum bestimmt',
  districtWinner: 'Durch die Majorzbedingung bestimmt',
  unkept: 'Majorzbedingung nicht erfüllbar',
  stronger: 'Weniger Sitze als eine Liste mit weniger Stimmen',
  weaker: 'Mehr Sitze als eine Liste mit mehr Stimmen',
  seatless: '{parties|# Partei|# Parteien} ohne Sitze',
  missedNational: 'Quorum von {needed} insgesamt mit {percent} um {short} verfehlt.',
  missedDistrict: 'Quorum von {needed} im besten Wahlkreis ({district}) mit {percent} um {short} verfehlt.',
  nVotes: '{votes|# Stimme|# Stimmen}',
  nVoters: '{votes} Wähler',

  // Parties
  parties: 'Sitze nach Partei',
  partiesLead: 'Die Parteien teilen sich {seats|# Sitz|# Sitze} nach ihren Gesamtstimmen, mit der Methode {method}.',
  divisorLead: 'Die Stimmen, geteilt durch {divisor} und gerundet, ergeben ihre Sitze.',
  votersLead: 'Die Wählerzahlen, geteilt durch {divisor} und gerundet, ergeben ihre Sitze.',
  fractionsDropped: 'Es wird abgerundet.',
  allMethods: 'Alle Methoden',
  bonus: 'Bonus: {seats|# Sitz|# Sitze}',
  fixed: 'Feste Sitze',

  // Compare
  compare: 'Im Vergleich',
  biproportional: 'Doppelproporz',
  separate: 'Je Wahlkreis',
  actual: 'Amtliches Ergebnis',
  compareLead: 'Gegenüber der Zuteilung je Wahlkreis ({rule}) {seats|wechselt # Sitz|wechseln # Sitze} die Partei.',
  compareSame: 'Gegenüber der Zuteilung je Wahlkreis ({rule}) hat jede Partei gleich viele Sitze.',
  extremes: 'Höchster Gewinn: {winners} ({gain}). Höchster Verlust: {losers} ({loss}).',
  threshold: 'Quorum von {percent}\u00a0%',
  sameAsActual: 'Das amtliche Ergebnis entspricht «{system}».',
  shares: 'Anteil der Sitze und der Stimmen',
  change: 'Differenz',
  perSeat: 'Stimmen je Sitz',
  votersPerSeat: 'Wähler je Sitz',
  gallagher: 'Gallagher-Index: je kleiner, desto proportionaler',
  changed: '{system}: Differenz in {districts|# Wahlkreis|# Wahlkreisen}',

  // Discordant
  discordant: 'Mehr Stimmen, weniger Sitze',
  discordantLead:
    'In {pairs|# Fall|# Fällen} hat eine Liste mehr Stimmen, aber weniger Sitze als eine andere ihres Wahlkreises.',
  discordantPartyLead:
    'In {pairs|# Fall|# Fällen} hat eine Liste mehr Stimmen, aber weniger Sitze als eine andere ihrer Partei.',
  partyCause: 'Der Grund sind die Divisoren, die jeder Partei ihre Sitze sichern.',
  districtCause: 'Der Grund sind die Divisoren, die jedem Wahlkreis seine Sitze sichern.',
  concordant: 'Keine Liste hat mehr Stimmen, aber weniger Sitze als eine andere ihres Wahlkreises.',
  concordantParty: 'Keine Liste hat mehr Stimmen, aber weniger Sitze als eine andere ihrer Partei.',
  apart: '{votes|# Stimme|# Stimmen} Differenz',
  withinDistrict: 'Im Wahlkreis',
  withinParty: 'In der Partei',

  // Steps
  steps: 'Schritt für Schritt',
  stepsLead:
    'Wahlkreise und Parteien werden abwechselnd skaliert. Nach {steps|# Schritt|# Schritten} stimmen alle Summen.',
  stalls:
    'Wahlkreise und Parteien werden abwechselnd skaliert. Hier stockt das, und Schritt {steps} überträgt die restlichen Sitze.',
  step: 'Schritt {step} von {steps}',
  previous: 'Zurück',
  next: 'Weiter',
  scaledAll: 'Alle Stimmen werden auf die Summe der Sitze skaliert und gerundet.',
  scaledDistricts: 'Jeder Wahlkreis wird auf seine Sitze skaliert.',
  scaledParties: 'Jede Partei wird auf ihre Sitze skaliert.',
  transfers: 'Die restlichen Sitze werden übertragen.',
  stillOff: 'Noch falsch: {districts|# Wahlkreis|# Wahlkreise} und {parties|# Partei|# Parteien}.',
  allFit: 'Alle Summen stimmen.',

  // Margins
  margins: 'Die knappsten Sitze',
  gain: '{votes|# Stimme|# Stimmen} mehr für {party} in {district}',
  loss: '{votes|# Stimme|# Stimmen} weniger für {party} in {district}',
  moved: '{change}, und ein Sitz hätte gewechselt.',
  wouldTie: '{change}, und es gäbe Gleichstand.',
  wouldFail: '{change}, und es gäbe kein Ergebnis.',
  noMargins: 'Die Stimmen einer Liste allein können keinen Sitz ändern.',
  oneVote: 'Eine Stimme kann entscheiden.',
  movedSeveral: '{change} hätten {seats} Sitze verschoben.',

  // Scenario
  tryIt: 'Was wäre, wenn?',
  scenario: 'Ihr Szenario, nicht das echte Ergebnis.',
  method: 'Methode',
  nationalPercent: 'Quorum, %',
  districtPercent: 'Im Wahlkreis, %',
  editHint: 'Ändern Sie die Regeln oder die Stimmen einer Liste.',
  seatsMoved: '{seats|# Sitz wechselt|# Sitze wechseln}: {districts}.',
  nothingMoved: 'Kein Sitz wechselt.',
  impossible: 'Diese Änderung hat kein Ergebnis. Angezeigt wird das letzte gültige.',

  // Headlines
  wouldBeLargest:
    '{names} hätte die meisten Sitze, {seats} von {house}. Zur Mehrheit {short|würde # Sitz|würden # Sitze} fehlen.',
  wouldWinOutright: '{names} hätte mit {seats} von {house|# Sitz|# Sitzen} die Mehrheit.',
  wouldBeLevel: '{names} hätten je {seats} von {house} Sitzen.',
  wouldLead: 'Beim jetzigen Stand der Auszählung hätte {names} die meisten Sitze, {seats} von {house}.',

  // Hints for hosts, and the feed
  viewMissing: 'Diese Ansicht ist nicht geladen. Ergänzen Sie Ihren Code um diese Zeile: {line}',
  noDataHint:
    'Übergeben Sie in einem Framework election={code}, oder setzen Sie die Eigenschaft election, sobald das Element auf der Seite steht.',
  olderReply: 'Die letzte Antwort trug den früheren Stand {time} und wird deshalb nicht angezeigt.',
  futureUpdate:
    'Dieses Ergebnis trägt den Stand {time}, der in der Zukunft liegt. Entweder ist diese Zeit falsch oder die Uhr dieses Geräts.',
};

export const site: Catalogue['site'] = {
  // Every page
  siteTitle: 'Wahlergebnisse',
  madeWith: 'Sitze exakt berechnet mit biprop-table.',

  // Index
  filter: 'Wahl suchen',
  elections: '{count|# Wahl|# Wahlen}',
  someElections: '{shown} von {count|# Wahl|# Wahlen}',
  noElection: 'Keine Wahl passt zu dieser Suche.',
  overTime: 'Sitze im Zeitverlauf',
  overTimeLead: 'Doppeltproportionale Sitze der stärksten Parteien in {count|# Wahl|# Wahlen}, {from} bis {to}.',
  byName: 'Ein Strich bedeutet, dass keine Partei dieses Namens antrat.',
  jointLists: 'Gemeinsame Listen zählen für die zuerst genannte Partei: {lists}.',
  figures: 'Zahlen anzeigen',
  election: 'Wahl',

  // Report
  biproportional: 'Doppeltproportionale Sitzzuteilung',
  proportional: 'Proportionale Sitzzuteilung',
  size: '{seats|# Sitz|# Sitze} in {districts|# Wahlkreis|# Wahlkreisen}',
  notActual: 'Eine Modellrechnung, nicht das tatsächliche Ergebnis',
  asActual: 'Gleiche Sitze wie im tatsächlichen Ergebnis',
  contents: 'Auf dieser Seite',
  goToDistrict: 'Zu einem Wahlkreis',

  // How to check
  check: 'So rechnen Sie selbst nach',
  checkLead: 'Um die Divisoren zu finden, braucht es einen Computer. Um sie zu prüfen, genügt ein Taschenrechner.',
  checkParty: 'Teilen Sie die Gesamtstimmen einer Partei durch {divisor} und {round}. Das ergibt ihre Sitze.',
  voterNumber:
    'Teilen Sie in jedem Wahlkreis die Stimmen einer Partei durch dessen Sitze. Die Summe ist ihre Wählerzahl.',
  roundedVoterNumber:
    'Teilen Sie in jedem Wahlkreis die Stimmen einer Partei durch dessen Sitze und runden Sie auf die nächste ganze Zahl. Die Summe ist ihre Wählerzahl.',
  checkVoters: 'Teilen Sie diese durch {divisor} und {round}. Das ergibt ihre Sitze.',
  checkThreshold: 'Parteien unter dem Quorum erhalten keine.',
  checkList: 'Teilen Sie die Stimmen einer Liste durch das Produkt aus Wahlkreisdivisor und Parteidivisor und {round}.',
  checkSums: 'Zählen Sie die Sitze zusammen. Jeder Wahlkreis und jede Partei muss auf die eigene Sitzzahl kommen.',
  checkExceptions:
    'Die Ausnahmen sind in der Tabelle markiert: Gleichstände und Listen, deren Sitzzahl eine Regel festhält.',
  checkCommand:
    'Um alle Listen auf einmal zu prüfen, laden Sie Stimmen und Ergebnis herunter und starten Sie diesen Befehl von biprop-table:',
  'round-sainte-lague': 'runden Sie auf die nächste ganze Zahl',
  'round-dhondt': 'runden Sie ab',
  'round-adams': 'runden Sie auf',
  'round-dean': 'runden Sie ab dem harmonischen Mittel der beiden nächsten ganzen Zahlen auf, darunter ab',
  'round-huntington-hill': 'runden Sie ab dem geometrischen Mittel der beiden nächsten ganzen Zahlen auf, darunter ab',

  // Downloads
  downloads: 'Downloads',
  inputFile: 'Stimmen und Regeln',
  resultFile: 'Ergebnis mit Divisoren',
  seatsFile: 'Sitze nach Wahlkreis',
  chartFile: 'Grafik der Sitzverteilung',
  cardFile: 'Bild zum Teilen',

  // Embedding
  embed: 'Dieses Ergebnis einbetten',
  asElement: 'Als Element',
  asElementHint:
    'Übernimmt Schrift und Farben Ihrer Seite. Wo Skripte entfernt werden, bleibt eine einfache Tabelle stehen.',
  asFrame: 'Als iframe',
  asFrameHint: 'Folgt dieser Website, wenn das Ergebnis aktualisiert wird, und passt seine Höhe selbst an.',
  relativeHint: 'Setzen Sie die Adresse dieser Website vor den Pfad nach src=.',
  copy: 'Code kopieren',
  copied: 'Kopiert.',
  selected: 'Der Code ist markiert: Kopieren Sie ihn per Tastatur oder Menü.',
  fullReport: 'Ganzer Bericht',
};

export const editor: Catalogue['editor'] = {
  // The editor’s page, data and drafts
  editor: 'Editor',
  editorLanguage: 'Sprache des Editors',
  stepList: 'Schritte',
  data: 'Daten',
  rules: 'Regeln',
  design: 'Gestaltung',
  preview: 'Vorschau',
  publish: 'Publizieren',
  choose: 'Wählen…',
  automatic: 'Automatisch',
  none: 'Ohne',
  remove: 'Entfernen',
  close: 'Schliessen',
  dismiss: 'Ausblenden',
  undo: 'Rückgängig machen: {what}',
  moveUp: '{name} nach oben verschieben',
  moveDown: '{name} nach unten verschieben',
  pleaseCheck: 'Bitte prüfen',
  andMore: 'Und {count} weitere.',
  writeWhole: 'Geben Sie eine ganze Zahl an.',
  dropHere: 'Datei zum Öffnen hier ablegen',
  pasteCells: 'Zellen aus einer Tabelle einfügen',
  pasteOther: 'Oder andere Zellen einfügen',
  pastedCells: 'Eingefügte Zellen',
  editAsText: 'Als Text bearbeiten',
  chooseFile: 'Datei wählen',
  fromExample: 'Mit einem Beispiel beginnen',
  examples: 'Beispiele…',
  dropHint: 'Oder ziehen Sie eine Datei auf diese Seite: {extensions}.',
  notOpened: '«{name}» wurde nicht geöffnet. {cause}',
  maybeFolder: 'Der Browser kann die Datei nicht lesen. Ist es ein Ordner?',
  oneFile:
    'Öffnen Sie eine Datei nach der anderen, zuerst die Stimmen. Fehlen darin die Sitze, werden Sie danach gefragt.',
  copyDamaged: 'Die Kopie dieser Datei im Entwurf ist beschädigt. Wählen Sie die Datei erneut.',
  keptDraft: '«{name}» bleibt unter «Entwürfe» erhalten.',
  embedStays: 'Sprache, Farbschema und Ansichten bleiben, wie sie waren. Sie lassen sich unter «Gestaltung» ändern.',
  notCarried: 'Seine Regeln ({rules}), Texte, Farben und der Hinweis auf eine Modellrechnung wurden nicht übernommen.',
  useItsSeats: 'Seine Sitze hier verwenden',
  useThem: 'Hier verwenden',
  reading: 'Wird gelesen…',
  counts: '{districts|# Wahlkreis|# Wahlkreise}, {parties|# Partei|# Parteien}, {seats|# Sitz|# Sitze}',
  checkFigures: 'Zahlen prüfen',
  unreadYet: 'Das lässt sich noch nicht lesen',
  seatsUnreadYet: 'Die Datei der Sitze lässt sich noch nicht lesen',
  goToLine: 'Zu Zeile {line}',
  needsSeats: 'Die Stimmen sind gelesen, doch jeder Wahlkreis braucht seine Sitzzahl',
  districtSeats: 'Sitze der Wahlkreise',
  seatsFrom: 'Woher die Sitze kommen',
  typeThem: 'Eintippen',
  secondFile: 'Zweite Datei',
  shareTotal: 'Total verteilen',
  tooManyRows: 'Es wurden {rows} Zeilen eingefügt, Platz ist aber nur für {room}.',
  filledIn:
    '{done} von {all} ausgefüllt, {seats|# Sitz|# Sitze}. Ins erste Feld lässt sich eine ganze Spalte einfügen.',
  chooseSeatsFile: 'Datei der Sitze wählen',
  seatsFileHint:
    'Eine Tabelle mit einer Spalte für die Wahlkreise und einer für die Sitze. Sie lässt sich auch auf diesen Kasten ziehen.',
  seatsInAll: 'Sitze insgesamt',
  seatsInAllHint:
    'Die Wahlkreise teilen sie nach der Bevölkerung, falls die Daten sie enthalten, sonst nach den Stimmen. Das Gesetz gibt ihnen womöglich andere Sitzzahlen.',
  seatsInTable: 'Oder stehen sie doch in der Tabelle?',
  drafts: 'Entwürfe',
  newDraft: 'Neu',
  saved: 'In diesem Browser gespeichert',
  notSaved: 'Nicht gespeichert',
  isOpen: 'Geöffnet',
  noData: 'Keine Daten',
  untitled: 'Ohne Titel',
  storageFull: 'Ihre Arbeit wird nicht gespeichert: Der Speicher dieses Browsers ist voll',
  storageOff: 'Ihre Arbeit wird nicht gespeichert: Dieser Browser lässt die Seite nichts speichern',
  wouldBeLost:
    'Sie geht verloren, wenn Sie die Seite neu laden oder schliessen. Laden Sie den Entwurf herunter und öffnen Sie ihn später hier.',
  makeRoom: 'Oder löschen Sie ältere Entwürfe, um Platz zu schaffen.',
  showDrafts: 'Entwürfe anzeigen',
  laterDrafts:
    '{count|Ein Entwurf|Jeder von # Entwürfen} stammt aus einer neueren Version dieses Editors und lässt sich nur dort öffnen.',
  damagedDrafts: '{count|Ein Entwurf|Jeder von # Entwürfen} ist beschädigt und lässt sich nicht öffnen.',
  laterDraft: 'Dieser Entwurf stammt aus einer neueren Version dieses Editors und lässt sich nur dort öffnen.',
  damagedDraft: 'Dieser Entwurf ist beschädigt und lässt sich nicht öffnen.',
  leftAsIs: 'Er bleibt unverändert.',
  unreadableDraft: 'Unlesbarer Entwurf',
  download: 'Herunterladen',
  downloadNamed: '{name} herunterladen',
  delete: 'Löschen',
  deleteNamed: '{name} löschen',
  confirmDelete: '«{name}» löschen? Das lässt sich nicht rückgängig machen.',
  noDrafts: 'Es gibt noch keine.',
  draftsHint:
    'Entwürfe liegen nur in diesem Browser. Um einen aufzubewahren oder weiterzugeben, laden Sie ihn herunter; er lässt sich wie jede andere Datei öffnen.',
  welcome: 'Von Stimmen zu Sitzen, bereit zum Einbetten',
  welcomeStuck: 'Das Ergebnis erscheint, sobald die Daten vollständig sind',
  welcomeLead:
    'Sie brauchen die Stimmen jeder Partei in jedem Wahlkreis und die Sitze der Wahlkreise. Der Editor berechnet das doppeltproportionale Ergebnis und zeichnet es für Ihren Artikel. Jede dieser Anordnungen eignet sich:',
  welcomeFormats:
    'Die Überschriften können deutsch, englisch, spanisch, französisch oder italienisch sein. Dateien von Wahlbehörden lassen sich unverändert öffnen: Was der Editor nicht erkennt, fragt er nach.',
  privacy: 'Nichts, was Sie eingeben, verlässt diesen Browser.',
  rowPerDistrict: 'Eine Zeile je Wahlkreis',
  rowPerParty: 'Eine Zeile je Partei',
  rowPerList: 'Eine Zeile je Liste',
  whatToShow: 'Was gezeigt wird',
  article: 'Artikel',
  phone: 'Handy',
  figuresAsRead: 'Gelesene Zahlen',
  previewOfEmbed: 'Vorschau der Einbettung',
  figuresHint: 'Vergleichen Sie diese Zahlen mit Ihrem Original. Die Summen werden hier berechnet.',
  figuresCaption: 'Sitze und Stimmen nach Wahlkreis',
  allVotes: 'Alle Stimmen',
  forNoParty: 'Für keine Partei',
};
