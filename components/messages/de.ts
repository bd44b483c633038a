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
  version: 'Diese Ausgabe liest Version 1 des Formats. Bitte biprop-table aktualisieren.',
  duplicate: '«{name}» kommt zweimal vor. Einen der Einträge umbenennen oder beide zusammenlegen.',
  unknownField: 'unbekanntes Feld. Ist «{nearest}» gemeint?',
  unknownName: '«{name}» kommt in dieser Wahl nicht vor. Ist «{nearest}» gemeint?',
  noSeats: 'Die Sitze des Wahlkreises oder rules.houseSize angeben.',
  noPopulation: 'Die Bevölkerung für jeden Wahlkreis ohne Sitze angeben oder für keinen.',
  emptyLot: 'Eine Partei, einen Wahlkreis oder beides angeben.',
  minOverMax: 'Das Minimum liegt über dem Maximum von {max}. Eines davon ändern.',
  houseSize: 'Die Wahlkreise haben {seats|# Sitz|# Sitze}, nicht {houseSize}. Die Sitze oder rules.houseSize ändern.',
  limit: 'über der Grenze von {limit}. Die Wahl teilen oder kürzen.',
  badJson: 'Ungültiges JSON ({reason}). Kommas, Anführungszeichen und Klammern prüfen.',
  badReply: '{src} konnte nicht geladen werden ({reason}). Die Adresse prüfen, und ob diese Seite sie lesen darf.',
  tooManyTies:
    'Bei den Sitzen der Wahlkreise gibt es zu viele Gleichstände, um alle zu prüfen. Ihre Sitze angeben, oder losen und das Ergebnis in rules.lots eintragen.',
  unknownFieldAmong: 'unbekanntes Feld. Hier gibt es diese Felder: {choices}.',
  unknownNameAmong: '«{name}» kommt in dieser Wahl nicht vor. Sie enthält {names}.',
  position: 'Schreiben Sie zwei Zahlen in eckigen Klammern: [x, y].',
  outline: 'Schreiben Sie reine SVG-Pfaddaten, etwa M0 0L10 0L10 10Z.',
  areasExceed:
    'Die Gebiete von {district} ergeben zusammen {sum}, mehr als die Zahl des Wahlkreises ({own}), die massgebend ist. Korrigieren Sie diese oder lassen Sie sie weg.',
  listsExceed:
    'Die Listen von {district} ergeben zusammen {sum}, mehr als die Zahl des Wahlkreises ({own}), die massgebend ist. Korrigieren Sie diese oder lassen Sie sie weg.',
  repeatedKey:
    '«{name}» kommt zweimal vor, sodass ein Wert verloren ginge. Entfernen Sie einen Eintrag oder benennen Sie ihn um.',
  longNumber:
    '«{written}» hat mehr Stellen, als eine JSON-Zahl fasst. Runden Sie die Zahl; ein Divisor darf in Anführungszeichen stehen.',
  tooDeep: 'Die Klammern sind für eine Wahl zu tief verschachtelt.',
  ambiguousNumber:
    'Die übrigen Zahlen lassen offen, ob das Zeichen Tausender trennt. Schreiben Sie alle Zahlen ohne Anführungs- und Tausenderzeichen.',
  ambiguousDate: 'Beide Zahlen könnten der Monat sein. Schreiben Sie {dayFirst} oder {monthFirst}.',

  // Impossible elections
  noVotes:
    '{districts|# hat|# haben} {seats|# Sitz|# Sitze}, aber keine Liste dafür. Die Stimmen oder das Quorum ändern.',
  districtsUnfilled:
    '{districts|# hat|# haben} {seats|# Sitz|# Sitze}, aber die Parteien dort ({parties}) können nur {available} besetzen. Die Sitze, die Grenzen oder das Quorum ändern.',
  partiesUnplaced:
    '{parties|# hat|# haben} Anspruch auf {seats|# Sitz|# Sitze}, aber in {districts} ist nur Platz für {available}. Die Sitze oder die Grenzen ändern.',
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
  tied: 'Zwischen {names} besteht Gleichstand: Dies ist eines von mehreren gültigen Ergebnissen. Das Los ziehen und in rules.lots eintragen.',
  grouped: '{written} gilt als Dezimalzahl. Trennt der Punkt Tausender, {whole} schreiben.',
  fields: 'Ein Objekt in geschweiften Klammern angeben. Möglich sind: {choices}.',
  idleLot: 'Dieses Los entscheidet keinen Gleichstand. Bitte entfernen.',
  idleBonus: '{party} hat feste Sitze, der Bonus entfällt.',
  unseated: '{party} in {district} hat die meisten Stimmen, aber die Summen lassen keinen Sitz zu.',

  // Hints for hosts
  stringified:
    'Ein Objekt wurde auf dem Weg in dieses Attribut in Text umgewandelt. Übergeben Sie stattdessen JSON.stringify(election), oder setzen Sie election als Eigenschaft.',

  // Other systems
  systemNoList: 'In {district} hat keine Liste Stimmen und Anspruch auf die Sitze.',
  systemNoParty: 'Keine Partei hat Anspruch auf die Sitze, die über das ganze Wahlgebiet verteilt werden.',
  systemUnplaced:
    '{parties} {parties|hat|haben} noch Anspruch auf Sitze, aber keine Liste in einem Wahlkreis, der noch einen Sitz zu vergeben hat.',
  systemTooFewSeats:
    'Diese Methode gibt jeder Liste einen Sitz, aber {lists} Listen müssen sich {seats|# Sitz|# Sitze} teilen.',
  systemLacksField:
    'Das System {name} kennt diese Einstellung nicht. Entfernen Sie sie; ändern lassen sich: {choices}.',

  // Rules
  firstDivisor: 'Geben Sie eine Zahl von 1 bis unter 3 an, etwa 1.4, mit höchstens sechs Dezimalstellen.',
  idleFirstDivisor: 'Ein erster Divisor verändert nur Sainte-Laguë und hat deshalb bei {method} keine Wirkung.',
  smallAlliance:
    'Eine Listenverbindung braucht mindestens zwei Parteien. Ergänzen Sie eine, oder entfernen Sie die Verbindung.',
  alliedTwice: '„{name}“ gehört bereits zu einer Listenverbindung. Nennen Sie jede Partei nur einmal.',
  tooManyAllianceTies:
    'Bei den Sitzen der Listenverbindungen gibt es zu viele Gleichstände, um alle durchzurechnen. Ziehen Sie die Lose, und tragen Sie das Ergebnis in parties[].seats ein.',
  guaranteeLot:
    'Auf die Majorzbedingung wurde bei {lost} verzichtet, weil das am proportionalsten ist; möglich wäre der Verzicht auch bei {kept}. Das Gesetz kann einen Losentscheid verlangen. Tragen Sie jede Liste, die ihn gewinnt, so in rules.lots ein: {lot}.',

  // The previous election
  districtsNew:
    'Die letzte Wahl hat keinen Wahlkreis für {names}. Hat sich der Name geändert, tragen Sie den alten unter aliases ein.',
  districtsGone:
    'Kein heutiger Wahlkreis passt zu {names}, daher fehlen diese Stimmen und Sitze im Total der letzten Wahl. Tragen Sie jeden Namen unter aliases des Nachfolgers ein.',
  areasUnmatched: 'Diese Gebiete kommen nur in einer der beiden Wahlen vor: {names}.',
  partiesNew: 'In der letzten Wahl nicht gefunden und daher als neu gezählt: {names}.',
  partiesGone:
    'Nur in der letzten Wahl gefunden: {names}. Hat eine Partei einen neuen Namen, tragen Sie den alten unter «formerly» ein.',
  formerlyUnmatched:
    'Unter «formerly» genannt, aber nicht in der letzten Wahl enthalten oder von mehreren Parteien beansprucht: {names}.',
  previousSeatsUnknown:
    'Die letzte Wahl hat keine eindeutige, endgültige Sitzverteilung, daher werden nur die Stimmen verglichen. Geben Sie dort actualSeats an.',
  previousSeatsCalculated:
    'Die letzte Wahl nennt weder ihre Regeln noch die tatsächlichen Sitze. Ihre Sitze werden nach den heutigen Regeln berechnet und entsprechend gekennzeichnet.',
  previousIncomplete:
    'Die letzte Wahl ist in {names} nicht fertig ausgezählt, daher sind Gewinne und Verluste verzerrt. Verwenden Sie das Endergebnis.',
};

export const element: Catalogue['element'] = {
  ...problems,

  // States of the element
  cannotShow: 'Diese Wahl kann nicht angezeigt werden.',
  noView: 'Diese Ansicht hat kein Ergebnis.',
  noData: 'Noch keine Wahl. JSON oder src angeben.',
  loading: 'Wird geladen…',
  stale: 'Es konnte keine Aktualisierung geladen werden. Dies ist der Stand von {time}.',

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
  waitingSeats: '{seats|# Sitz wartet|# Sitze warten} noch auf die Auszählung.',
  waiting: 'ausstehend',
  counted: '{percent} ausgezählt',
  oneOutcome: 'Je nach Losentscheid:',
  tieOpen: 'Es besteht Gleichstand.',
  tieBetween: 'Dies ist eines von mehreren gültigen Ergebnissen, das Los muss entscheiden. Es betrifft {names}.',
  drawn: 'Das Los hat einen Gleichstand entschieden.',

  // Chamber
  chamber: 'Das Parlament',
  noSeatsYet: 'Noch sind keine Sitze zugeteilt.',
  largest: '{names} hat die meisten Sitze, {seats} von {house}. Zur Mehrheit {short|fehlt # Sitz|fehlen # Sitze}.',
  outright: '{names} hat mit {seats} von {house|# Sitz|# Sitzen} die Mehrheit.',
  level: '{names} liegen mit je {seats} von {house} Sitzen gleichauf.',
  leads: 'Die Auszählung läuft noch. {names} führt mit {seats} von {house|# Sitz|# Sitzen}.',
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
  unkept: 'Stimmenstärkste Liste, doch ihr garantierter Sitz konnte nicht vergeben werden',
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
  compareLead:
    'Verglichen mit der Zuteilung je Wahlkreis ({rule}) gibt die doppeltproportionale Methode {seats|# Sitz|# Sitze} an andere Parteien.',
  compareSame: 'Gegenüber der Zuteilung je Wahlkreis ({rule}) hat jede Partei gleich viele Sitze.',
  extremes: 'Höchster Gewinn: {winners} ({gain}). Höchster Verlust: {losers} ({loss}).',
  threshold: 'Quorum von {percent}\u00a0%',
  sameAsActual: 'Das amtliche Ergebnis entspricht in jedem Wahlkreis «{system}».',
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
  moved: 'Mit {change} hätte ein Sitz gewechselt.',
  wouldTie: 'Mit {change} hätte Gleichstand bestanden.',
  wouldFail: 'Mit {change} hätte es kein gültiges Ergebnis gegeben.',
  noMargins: 'Keine Änderung der Stimmen einer einzelnen Liste würde einen Sitz verschieben.',
  oneVote: 'Eine einzige Stimme könnte über einen Sitz entscheiden.',
  movedSeveral: 'Mit {change} hätten {seats} Sitze gewechselt.',

  // Scenario
  tryIt: 'Was wäre, wenn?',
  scenario: 'Ihr Szenario, nicht das echte Ergebnis.',
  method: 'Methode',
  nationalPercent: 'Quorum, %',
  districtPercent: 'Im Wahlkreis, %',
  editHint: 'Ändern Sie die Regeln oder die Stimmen einer Liste, um zu sehen, welche Sitze wechseln.',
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

  // Net changes of the closest seats
  netChange: 'Insgesamt:',
  noNetChange: 'Die Gesamtsitzzahl ändert sich für keine Partei.',
  readersMissing: 'Das Skript, das diese Datenquelle liest, ist nicht geladen. Binden Sie {file} in die Seite ein.',

  // Other systems
  systemSpain: 'Spanisches System',
  systemSwitzerland: 'Schweizer System',
  systemNorway: 'Norwegisches System',
  systemSweden: 'Schwedisches System',
  systemCompensation: 'Ausgleichsliste',
  systemMixedMember: 'Personalisierte Verhältniswahl',
  systemGermany: 'Deutsches System von 2025',
  withAlliances: 'mit Listenverbindungen',
  withoutAlliances: 'ohne Listenverbindungen',
  withoutThreshold: 'ohne Quorum',
  withFirstDivisor: 'erster Divisor {divisor}',
  withLevelling: '{seats|# Ausgleichssitz|# Ausgleichssitze}',
  withLevellingEach: '{seats|# Ausgleichssitz|# Ausgleichssitze} je Wahlkreis',
  howBiproportional:
    'Die Parteien erhalten ihre Sitze nach den Stimmen im ganzen Wahlgebiet. Diese werden dann so verteilt, dass jeder Wahlkreis seine Sitzzahl behält.',
  howByDistrict: 'Jeder Wahlkreis verteilt seine Sitze für sich ({rule}).',
  howAllied: 'Verbundene Listen zählen zuerst als eine und teilen dann die gewonnenen Sitze unter sich auf.',
  howUnallied:
    'Es gibt keine Listenverbindungen zwischen Parteien; die Listen derselben Partei zählen weiterhin als eine.',
  howNorway:
    'Jeder Wahlkreis hält Ausgleichssitze zurück. Sie gehen an die Parteien, die weniger als ihren Gesamtanteil haben ({rule}), und bleiben im Wahlkreis.',
  howSweden:
    'Ausgleichssitze bringen jede Partei auf ihren Gesamtanteil ({rule}), und zwar in den Wahlkreisen, in denen ihr Anspruch am grössten ist. Wer zu viele Sitze hat, gibt welche zurück. Wer das Quorum verfehlt, nimmt nur dort teil, wo er {percent}\u00a0% erreicht.',
  howCompensation:
    'Jeder Wahlkreis verteilt seine Sitze für sich. Eine Liste für das ganze Wahlgebiet gibt den Parteien mit den meisten Stimmen je Sitz weitere dazu ({rule}).',
  howMixed:
    'Die Parteien teilen sich das Parlament ({rule}), und die Sitze jeder Partei gehen nach ihren Stimmen an die Wahlkreise. Drei Direktmandate ersetzen das Quorum.',
  overhangSeated: '{seats|# Überhangmandat vergrössert|# Überhangmandate vergrössern} das Parlament.',
  overhangUnseated:
    '{seats|# Direktmandat ist|# Direktmandate sind} nicht durch den Anteil der Partei gedeckt und {seats|verfällt|verfallen}.',
  assumedVoters: 'Weil jede Person so viele Stimmen hat, wie Sitze zu vergeben sind, wird mit Wählerzahlen gerechnet.',
  assumedNoAlliances: 'Die Daten nennen keine Listenverbindungen. Angenommen wird, dass jede Partei allein antritt.',
  assumedWaiting:
    '{districts|# Wahlkreis hat|# Wahlkreise haben} noch nicht gemeldet und {districts|bleibt|bleiben} unberücksichtigt.',
  assumedListShares:
    'In {districts|# Wahlkreis|# Wahlkreisen} ergeben die Listen einer Partei nicht deren Stimmenzahl. Die Stimmen werden anteilig auf die Listen verteilt.',
  assumedOneLevelling: 'In {districts|# Wahlkreis|# Wahlkreisen} gilt einer der Sitze als Ausgleichssitz.',
  assumedOwnSeat:
    '{districts|# kleiner Wahlkreis hält|# kleine Wahlkreise halten} weniger Ausgleichssitze zurück, damit mindestens ein Sitz direkt vergeben wird.',
  assumedLevelling:
    '{seats|# Ausgleichssitz wird|# Ausgleichssitze werden} den Wahlkreisen im Verhältnis ihrer Grösse abgezogen.',
  assumedNationalList: 'Angenommen wird, dass die Ausgleichsliste das Parlament um {seats|# Sitz|# Sitze} vergrössert.',
  assumedConstituencies:
    'Für {districts|# Wahlkreis|# Wahlkreise} sind keine Direktmandate bekannt. Angenommen wird, dass die jeweils stärkste Partei die Hälfte der Sitze direkt gewinnt, aufgerundet: insgesamt {seats}.',
  moreTies: 'Es gibt mehr Gleichstände, als sich durchrechnen liessen. Auch weitere Sitze können vom Los abhängen.',
  systemFails: 'Dieses System hat für diese Stimmen kein Ergebnis.',
  calculated: 'Modellrechnung',
  systemsLead:
    'Gegenüber dem amtlichen Ergebnis {seats|würde|würden} mit dem Doppelproporz {seats|# Sitz|# Sitze} die Partei wechseln.',
  systemsSameVotes:
    'Die Modellrechnungen verwenden dieselben Stimmen, auch wenn sich Parteien und Wählende unter einem anderen Wahlrecht anders verhalten könnten.',
  mostProportional: 'Am nächsten an den Stimmenanteilen: {names}.',
  systemsChart: 'Sitze nach jedem System',
  systemsKey: 'Die Linie markiert die Hälfte der Sitze. Gewinne und Verluste beziehen sich auf «{system}».',
  majorityNone: 'Keine Partei erreicht die Mehrheit von {seats} Sitzen.',
  majorityNoBloc: 'Keine Partei und kein Lager erreicht die Mehrheit von {seats} Sitzen.',
  majorityHeld: 'Mehrheit für {name}: {seats} von {house} Sitzen.',
  majorityWouldBe: '{name} hätte die Mehrheit: {seats} von {house} Sitzen.',
  seatsInAll: 'Sitze insgesamt',
  gallagherShort: 'Gallagher-Index',
  districtsResized: 'Wahlkreise mit anderer Sitzzahl',
  misfitNote:
    '{districts|# Wahlkreis erhält|# Wahlkreise erhalten} mehr oder weniger Sitze als vorgesehen, zusammen {seats}. Grösste Abweichung: {names}.',
  listsWithoutParty: 'Listen ohne Partei',
  howSystemsWork: 'So funktionieren die Systeme',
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

  // The editor’s rules, design and publishing
  rulesWaiting: 'Das Wahlgesetz oder eine eigene Methode mit eigenen Quoren.',
  law: 'Wahlgesetz',
  asInData: 'Wie in den Daten',
  notChosen: 'Nicht gewählt',
  ownRules: 'Eigene Regeln',
  generalLaws: 'Allgemein',
  swissLaws: 'Schweiz',
  noLawHint: 'Die Daten nennen kein Wahlgesetz. Wählen Sie das dieser Wahl.',
  noLaw: 'Es ist noch kein Wahlgesetz gewählt',
  noLawPreview: 'Diese Sitze sind nur ein Versuch ({rules}). Das wirkliche Gesetz kann andere ergeben.',
  noLawPublish: 'Die Sitze hängen davon ab, deshalb lässt sich vorher nichts publizieren.',
  chooseLaw: 'Gesetz wählen',
  method: 'Methode',
  hare: 'Hare (grösste Reste)',
  sameMethod: 'Dieselbe Methode',
  weighting: 'Wer wählt, hat',
  oneVote: 'Eine Stimme',
  votePerSeat: 'Eine Stimme je Sitz',
  votePerSeatRounded: 'Eine je Sitz, gerundet',
  nationalPercent: 'Quorum insgesamt',
  districtPercent: 'Quorum im Wahlkreis',
  comparePercent: 'Dessen Quorum im Wahlkreis',
  bonusSeats: 'Bonussitze für die stärkste Partei',
  baseSeats: 'Grundsitze je Wahlkreis',
  require: 'Eine Partei braucht',
  eitherThreshold: 'Eines der Quoren',
  bothThresholds: 'Beide Quoren',
  nationalBasis: 'Der Gesamtanteil zählt',
  voters: 'Wählerzahlen',
  votes: 'Stimmen',
  districtMethod: 'Wahlkreissitze nach',
  superMethod: 'Parteisitze nach',
  districtWinner: 'Der stärksten Liste jedes Wahlkreises einen Sitz garantieren',
  moreRules: 'Weitere Regeln',
  compareMethod: 'Je Wahlkreis, nach',
  compareHint: 'Der Vergleich verteilt die Sitze jedes Wahlkreises für sich nach dieser Methode.',
  hasDecimals: 'Diese Stimmen haben Nachkommastellen',
  hasDecimalsHint:
    'Sind es bereits Wählerzahlen, wählen Sie «Eine Stimme», sonst werden sie zweimal durch die Sitze geteilt.',
  alsoInForce: 'Ausserdem gelten: {rules}.',
  fixedSeats: 'feste Sitze für einige Parteien',
  minimumSeats: 'Mindestsitze für einige Listen',
  maximumSeats: 'Höchstsitze für einige Listen',
  houseOf: 'ein Parlament mit {seats|# Sitz|# Sitzen}',
  partySeatsBy: 'Parteisitze nach {method}',
  byVoters: 'nach Wählerzahlen gewichtet',
  byRoundedVoters: 'nach gerundeten Wählerzahlen gewichtet',
  noThreshold: 'kein Quorum',
  thresholdOf: 'Quorum {shares}',
  inDistrict: '{percent}\u00a0% in einem Wahlkreis',
  overall: '{percent}\u00a0% insgesamt',
  winnerSeat: 'Majorzbedingung',
  bonusOf: 'Bonus von {seats}',
  lotsDrawn: 'Losentscheid',
  dataChanged: 'Die Daten haben sich geändert. Gelten Ihre Regeln noch?',
  youChose: 'Sie haben gewählt: {rules}.',
  lotsGo: 'Die Lose galten für die früheren Stimmen und entfallen in jedem Fall.',
  keepRules: 'Regeln behalten',
  resetRules: 'Regeln zurücksetzen',
  rulesInDoubt: 'Ihre Regeln wurden gewählt, bevor sich die Daten änderten',
  sayIfApply: 'Angeben, ob sie noch gelten',
  noResult: 'Mit diesen Regeln gibt es kein Ergebnis',
  tied: 'Das Ergebnis ist unentschieden',
  tiedHint:
    'Die Einbettung sagt das und zeigt eines der gültigen Ergebnisse. Sobald das Los gezogen ist, tragen Sie hier ein, wer gewonnen hat.',
  lotWinner: 'Das Los gewonnen hat',
  lotWonBy: 'Los gewonnen: {name}',
  lots: 'Gezogene Lose',
  asOfficial: 'Jeder Sitz stimmt mit dem amtlichen Ergebnis in den Daten überein',
  unlikeOfficial: 'Das ist nicht das amtliche Ergebnis: {count|# Wahlkreis weicht|# Wahlkreise weichen} ab',
  unlikeOfficialHint:
    'War die Wahl doppeltproportional, prüfen Sie die Regeln. Sonst ist dies eine Modellrechnung und wird so gekennzeichnet.',
  designWaiting: 'Titel, Ansichten, Farben und Sprache.',
  title: 'Titel',
  source: 'Quelle',
  electionDay: 'Wahltag',
  sourceUrl: 'Link zur Quelle',
  notALink: 'Ein Link muss mit https:// beginnen.',
  notes: 'Anmerkungen',
  whatIf: 'Dies ist eine Modellrechnung',
  whatIfHint:
    'Kennzeichnet die Sitze als Modellrechnung. Weichen sie von amtlichen Sitzen in den Daten ab, geschieht das immer.',
  language: 'Sprache',
  theme: 'Farbschema',
  asArticle: 'Wie der Artikel',
  light: 'Hell',
  dark: 'Dunkel',
  views: 'Ansichten, von oben nach unten',
  noViews: 'Ist keine Ansicht gewählt, erscheint die Tabelle.',
  'view-chamber': 'Parlament',
  'about-chamber': 'Der Halbkreis, mit Koalitionen zum Ausprobieren',
  'view-table': 'Tabelle',
  'about-table': 'Sitze nach Wahlkreis und Partei',
  'view-parties': 'Parteien',
  'about-parties': 'Stimmen, Anteile und Sitze insgesamt',
  'view-compare': 'Vergleich',
  'about-compare': 'Dieselben Stimmen in anderen Systemen',
  'view-discordant': 'Mehr Stimmen, weniger Sitze',
  'about-discordant': 'Die auffälligen Ergebnisse, erklärt',
  'view-margins': 'Knappste Sitze',
  'about-margins': 'Wie wenige Stimmen einen verschoben hätten',
  'view-steps': 'Schritt für Schritt',
  'about-steps': 'Wie die Tabelle entsteht',
  'view-district': 'Wahlkreis',
  'about-district': 'Zum Nachschlagen des eigenen Wohnorts',
  'view-map': 'Karte',
  'about-map': 'Jeder Sitz als Punkt in seinem Wahlkreis',
  'view-count': 'Auszählung',
  'about-count': 'Wie viel ausgezählt ist und welche Sitze offen sind',
  editable: 'Das Publikum andere Stimmen und Regeln ausprobieren lassen',
  wording: 'Überschriften und Einleitungen',
  wordingHint:
    'Schreiben Sie eigene Worte, oder blenden Sie die Zeile mit dem Häkchen aus. Ihre Worte bleiben stehen, wenn sich die Zahlen ändern.',
  heading: 'Überschrift',
  lead: 'Einleitung',
  showPart: 'Anzeigen: {part}',
  hidden: 'Ausgeblendet',
  partyOrder: 'Parteien, von links nach rechts',
  partiesHint: 'Ziehen Sie sie in die richtige Reihenfolge, wählen Sie eine Farbe oder überschreiben Sie einen Namen.',
  colourOf: 'Farbe von {name}',
  labelOf: 'Bezeichnung von {name}',
  blocOf: 'Lager von {name}',
  bloc: 'Lager',
  addBlocs: 'Zu Lagern gruppieren',
  resetParties: 'Farben, Bezeichnungen und Reihenfolge zurücksetzen',
  publishWaiting: 'Ein Code für Ihren Artikel, eine Webseite, Bilder oder JSON.',
  nothingToPublish: 'Es gibt noch kein Ergebnis zum Publizieren.',
  rulesInForce: 'Regeln: {rules}.',
  whereScript: 'Wo das Skript liegt',
  scriptIncluded: 'Mit Skript',
  scriptHosted: 'Skript auf Ihrer Website',
  includedHint: 'Der Code enthält alles und funktioniert so, wie er eingefügt wird.',
  hostedHint:
    'Ein kürzerer Code. Legen Sie das Skript einmal auf Ihre Website, dann können es alle Einbettungen nutzen.',
  scriptUrl: 'Seine Adresse auf Ihrer Website',
  scriptUrlAdvice: 'Geben Sie die Adresse der Datei an, etwa https://example.org/biprop-table.js.',
  needsScriptUrl: 'Der Code erscheint, sobald das Skript seine Adresse hat.',
  stripsScripts: 'Unser Redaktionssystem entfernt Skripte',
  stripsScriptsHint: 'Die Daten stehen dann in einem Attribut. Die Vorlage Ihrer Website muss das Skript laden.',
  snippet: 'Einbettungscode',
  copySnippet: 'Code kopieren',
  copied: 'Kopiert. Fügen Sie ihn in einen HTML- oder Einbettungsblock Ihres Artikels ein.',
  notCopied: 'Der Browser hat nicht kopiert. Der Text ist markiert: Drücken Sie Ctrl+C oder ⌘C.',
  downloaded: 'Heruntergeladen als {name}.',

  // The editor’s laws
  lawSource: 'Quelle: {source}.',
  'evidence-statutes': 'Aus einer nicht amtlichen Kopie des kantonalen Rechts. Prüfen Sie es am geltenden Gesetz.',
  'evidence-secondary': 'Aus Sekundärquellen, nicht aus dem Gesetzestext. Prüfen Sie es am geltenden Gesetz.',
  'evidence-results':
    'Ergibt die amtlichen Resultate, wurde aber nicht im Gesetzestext gelesen. Prüfen Sie es am geltenden Gesetz.',
  'evidence-draft':
    'Aus Berichten über einen Entwurf: Der beschlossene Text wurde nicht gefunden. Prüfen Sie es am geltenden Gesetz.',
  lawDetails: 'Quelle und Vorbehalt, auf Englisch',
  'law-sainte-lague': 'Sainte-Laguë, ohne Quorum',
  'law-dhondt': 'D’Hondt, ohne Quorum',
  'law-aargau': 'Aargau',
  'law-basel-landschaft-draft': 'Basel-Landschaft, nach dem Entwurf für 2027',
  'law-graubuenden': 'Graubünden',
  'law-nidwalden': 'Nidwalden',
  'law-schaffhausen': 'Schaffhausen',
  'law-schwyz': 'Schwyz',
  'law-valais': 'Wallis, einer der sechs Wahlkreise',
  'law-zug-2025': 'Zug, seit Oktober 2025',
  'law-zug-before-2025': 'Zug, bis Oktober 2025',
  'law-zurich-2023': 'Zürich, 2023',
  'law-zurich-2019': 'Zürich, 2019',
  'law-zurich-city': 'Stadt Zürich',
  corrected: 'Das Gesetz «Zürich, 2023» wurde korrigiert, auch in diesem Entwurf',
  correctedHow:
    'Das Quorum im ganzen Kanton bemisst sich an den Parteistimmen. Als dieser Entwurf entstand, bemass es der Editor fälschlich an den Wählerzahlen.',
  correctedSame: 'Mit diesen Stimmen ändert sich kein Sitz.',
  correctedMoves:
    'Mit diesen Stimmen ändern sich die Sitze. Ersetzen Sie alles, was Sie aus diesem Entwurf publiziert haben.',
  understood: 'Verstanden',
  keepVoterNumbers: 'Zurück zu den Wählerzahlen',
  firstDivisor: 'Erster Teiler',
  writeDivisor: 'Geben Sie eine Zahl von 1 bis unter 3 an, etwa 1,4.',
  firstDivisorOf: 'erster Teiler {divisor}',
  exempt: 'Vom Quorum befreit',
  exemptAre: 'Ausnahme für {parties}',
  alliance: 'Listenverbindung {number}',
  alliancesHint: 'Verbundene Parteien erhalten ihre Gesamtsitze gemeinsam und teilen sie dann unter sich auf.',
  allied: '{parties} verbunden',
  addParty: 'Partei hinzufügen…',
  passOnSurplus: 'Sitze weitergeben, die eine Partei nicht besetzen kann',
  surplusPassed: 'überzählige Sitze weitergegeben',
};
