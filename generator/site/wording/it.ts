import type { Wording } from './en.ts';

export const it: Wording = {
  siteTitle: 'Risultati elettorali',
  madeWith: 'Seggi calcolati in modo esatto con biprop-table.',

  filter: 'Cerca un’elezione',
  elections: '{count|# elezione|# elezioni}',
  someElections: '{shown} su {count|# elezione|# elezioni}',
  noElection: 'Nessuna elezione corrisponde alla ricerca.',
  overTime: 'I seggi nel tempo',
  overTimeLead: 'Seggi biproporzionali dei partiti maggiori in {count|# elezione|# elezioni}, dal {from} al {to}.',
  byName: 'Il trattino indica che non si è presentato alcun partito con quel nome.',
  jointLists: 'Le liste comuni contano per il partito nominato per primo: {lists}.',
  figures: 'Mostra le cifre',
  election: 'Elezione',

  biproportional: 'Ripartizione biproporzionale',
  proportional: 'Ripartizione proporzionale',
  size: '{seats|# seggio|# seggi} in {districts|# circondario|# circondari}',
  notActual: 'Una simulazione, non il risultato effettivo',
  asActual: 'Gli stessi seggi del risultato effettivo',
  contents: 'In questa pagina',
  goToDistrict: 'Vai a un circondario',

  check: 'Come verificare da sé',
  checkLead: 'Per trovare i divisori serve un computer. Per verificarli basta una calcolatrice.',
  checkParty: 'Dividi i voti complessivi di un partito per {divisor} e {round}. Ottieni così i suoi seggi.',
  voterNumber:
    'In ogni circondario, dividi i voti di un partito per i seggi del circondario. La somma è il suo numero di elettori.',
  roundedVoterNumber:
    'In ogni circondario, dividi i voti di un partito per i seggi del circondario e arrotonda all’intero più vicino. La somma è il suo numero di elettori.',
  checkVoters: 'Dividilo per {divisor} e {round}. Ottieni così i suoi seggi.',
  checkThreshold: 'I partiti sotto il quorum non ne ottengono.',
  checkList:
    'Dividi i voti di una lista per il prodotto dei divisori del suo circondario e del suo partito, e {round}.',
  checkSums: 'Somma i seggi. Ogni circondario e ogni partito deve avere quelli che gli spettano.',
  checkExceptions: 'Le eccezioni sono segnate nella tabella: parità e liste i cui seggi sono fissati da una regola.',
  checkCommand:
    'Per verificare tutte le liste in una volta, scarica i voti e il risultato ed esegui questo comando di biprop-table:',
  'round-sainte-lague': 'arrotonda all’intero più vicino',
  'round-dhondt': 'arrotonda per difetto',
  'round-adams': 'arrotonda per eccesso',
  'round-dean': 'arrotonda per eccesso dalla media armonica dei due interi più vicini in su, altrimenti per difetto',
  'round-huntington-hill':
    'arrotonda per eccesso dalla media geometrica dei due interi più vicini in su, altrimenti per difetto',

  downloads: 'Da scaricare',
  inputFile: 'Voti e regole',
  resultFile: 'Risultato con i divisori',
  seatsFile: 'Seggi per circondario',
  chartFile: 'Grafico dell’emiciclo',
  cardFile: 'Immagine da condividere',

  embed: 'Incorpora questo risultato',
  asElement: 'Come elemento',
  asElementHint:
    'Riprende carattere e colori della tua pagina e, se gli script vengono rimossi, lascia una tabella semplice.',
  asFrame: 'Come iframe',
  asFrameHint: 'Segue questo sito quando il risultato è aggiornato e regola da sé la propria altezza.',
  relativeHint: 'Anteponi l’indirizzo di questo sito al percorso che segue src=.',
  copy: 'Copia il codice',
  copied: 'Copiato.',
  selected: 'Il codice è selezionato: copialo con la tastiera o dal menu.',
  fullReport: 'Rapporto completo',
};
