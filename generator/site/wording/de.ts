import type { Wording } from './en.ts';

export const de: Wording = {
  siteTitle: 'Wahlergebnisse',
  madeWith: 'Sitze exakt berechnet mit biprop-table.',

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

  biproportional: 'Doppeltproportionale Sitzzuteilung',
  proportional: 'Proportionale Sitzzuteilung',
  size: '{seats|# Sitz|# Sitze} in {districts|# Wahlkreis|# Wahlkreisen}',
  notActual: 'Eine Modellrechnung, nicht das tatsächliche Ergebnis',
  asActual: 'Gleiche Sitze wie im tatsächlichen Ergebnis',
  contents: 'Auf dieser Seite',
  goToDistrict: 'Zu einem Wahlkreis',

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

  downloads: 'Downloads',
  inputFile: 'Stimmen und Regeln',
  resultFile: 'Ergebnis mit Divisoren',
  seatsFile: 'Sitze nach Wahlkreis',
  chartFile: 'Grafik der Sitzverteilung',
  cardFile: 'Bild zum Teilen',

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
