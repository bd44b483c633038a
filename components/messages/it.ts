// Italian. Model-written.
import type { Catalogue } from './catalogue.ts';

export const problems: Catalogue['problems'] = {
  // The value found
  found: 'valore: {found}.',
  missing: 'manca.',

  // Bad input
  object: 'Indicare un oggetto tra parentesi graffe.',
  list: 'Indicare una lista tra parentesi quadre.',
  text: 'Indicare un testo tra virgolette.',
  name: 'Indicare un nome tra virgolette.',
  boolean: 'Indicare true o false.',
  count: 'Indicare un numero intero, 0 o più.',
  amount: 'Indicare un numero, 0 o più, senza virgolette né separatori e con al massimo sei decimali.',
  percent: 'Indicare un numero da 0 a 100.',
  date: 'Indicare una data come 2004-03-14 o 2004-03-14T22:30:00+01:00.',
  choice: 'Scegliere tra: {choices}.',
  noDistricts: 'Indicare almeno un circondario.',
  version: 'Si legge solo la versione 1 del formato. Aggiornare biprop-table.',
  duplicate: '«{name}» figura due volte. Rinominare o unire.',
  unknownField: 'campo sconosciuto. Forse «{nearest}»?',
  unknownName: '«{name}» non figura in questa elezione. Forse «{nearest}»?',
  noSeats: 'Indicare i seggi del circondario o rules.houseSize.',
  noPopulation: 'Indicare la popolazione di ogni circondario senza seggi, o di nessuno.',
  emptyLot: 'Indicare un partito, un circondario o entrambi.',
  minOverMax: 'Il minimo supera il massimo di {max}. Modificare uno dei due.',
  houseSize: 'I circondari hanno {seats|# seggio|# seggi}, non {houseSize}. Modificare i seggi o rules.houseSize.',
  limit: 'supera il limite di {limit}. Dividere o ridurre l’elezione.',
  badJson: 'JSON non valido ({reason}). Verificare virgole, virgolette e parentesi.',
  badReply: 'Impossibile caricare {src} ({reason}). Verificare l’indirizzo e l’accesso.',
  tooManyTies: 'Troppe parità. Indicare i seggi del circondario o rules.lots.',
  unknownFieldAmong: 'campo sconosciuto. I campi possibili qui sono: {choices}.',
  unknownNameAmong: '«{name}» non figura in questa elezione, che comprende {names}.',
  position: 'Scrivere due numeri tra parentesi quadre: [x, y].',
  outline: 'Scrivere solo i dati di un tracciato SVG, come M0 0L10 0L10 10Z.',
  areasExceed:
    'Le zone di {district} sommano a {sum}, più della cifra del circondario ({own}), che è quella che conta. Correggerla oppure ometterla.',
  listsExceed:
    'Le liste di {district} sommano a {sum}, più della cifra del circondario ({own}), che è quella che conta. Correggerla oppure ometterla.',

  // Impossible elections
  noVotes:
    '{districts|# ha|# hanno} {seats|# seggio|# seggi}, ma nessuna lista ammessa. Modificare i voti o il quorum.',
  districtsUnfilled:
    '{districts|# ha|# hanno} {seats|# seggio|# seggi}, ma i partiti in lizza ({parties}) possono occuparne solo {available}. Modificare i seggi, i limiti o il quorum.',
  partiesUnplaced:
    '{parties|# ha|# hanno} {seats|# seggio|# seggi}, ma c’è posto solo per {available} ({districts}). Modificare i seggi o i limiti.',
  districtOverfull:
    '{districts|# ha|# hanno} {seats|# seggio|# seggi}, ma il minimo per {parties} è {needed}. Modificare i seggi o i limiti.',
  partyOverfull:
    '{parties|# ha|# hanno} {seats|# seggio|# seggi}, ma il minimo per {districts} è {needed}. Modificare i seggi o i limiti.',
  totalTooSmall:
    'Il totale è di {seats|# seggio|# seggi}, ma il minimo per {names} è {needed}. Modificare i seggi o le regole.',
  totalUnshared: 'Nessuno può occupare {seats|# seggio|# seggi}. Modificare i seggi, i voti o il quorum.',
  listWithoutVotes: '{party} ({district}) non ha voti e non può ottenere seggi. Modificare i seggi o i limiti.',
  afterLot: 'Dipende da rules.lots. Un altro esito del sorteggio può avere una soluzione.',
  seatsEveryList: 'Questo metodo dà un seggio a ogni lista con voti: provare sainte-lague o dhondt.',

  // Warnings
  tied: 'Questo è uno di più risultati validi e deve decidere un sorteggio. Riguarda {names}. Indicare rules.lots.',
  grouped: '{written} è letto come decimale. Se il punto separa le migliaia, scrivere {whole}.',
  fields: 'Indicare un oggetto tra parentesi graffe. Campi possibili: {choices}.',
  idleLot: 'Questo sorteggio non decide alcuna parità. Eliminarlo.',
  idleBonus: '{party} ha seggi fissi: il premio non si applica.',
  unseated: '{party} ({district}) è in testa, ma i totali non le lasciano alcun seggio.',

  // Hints for hosts
  stringified:
    'Un oggetto è stato convertito in testo nel passare a questo attributo. Passare invece JSON.stringify(election) oppure impostare election come proprietà.',
};

export const element: Catalogue['element'] = {
  ...problems,

  // States of the element
  cannotShow: 'Impossibile mostrare questa elezione.',
  noView: 'Questa vista non ha un risultato.',
  noData: 'Ancora nessuna elezione. Indicare il JSON o src.',
  loading: 'Caricamento…',
  stale: 'Impossibile aggiornare. Ultimo risultato: {time}',

  // Common words
  district: 'Circondario',
  party: 'Partito',
  seats: 'Seggi',
  votes: 'Voti',
  share: 'Quota',
  quotient: 'Quoziente',
  divisor: 'Divisore',
  voters: 'Elettori',
  others: 'Altri',
  total: 'Totale',
  nSeats: '{seats|# seggio|# seggi}',
  listName: '{party} ({district})',
  more: 'Mostra di più',
  source: 'Fonte:',
  updated: 'Aggiornato: {time}',
  download: 'Scarica CSV',
  warnings: 'Avvisi sui dati',

  // Caveats
  notActual: 'Una simulazione, non il risultato effettivo.',
  provisional: 'Risultato provvisorio.',
  progress: 'Circondari scrutinati: {done} su {all}.',
  waitingSeats: 'In attesa: {seats|# seggio|# seggi}.',
  waiting: 'in attesa',
  counted: '{percent} scrutinato',
  oneOutcome: 'A seconda del sorteggio:',
  tieOpen: 'C’è parità.',
  tieBetween: 'Questo è uno di più risultati validi e deve decidere un sorteggio. Riguarda {names}.',
  drawn: 'Un sorteggio ha deciso una parità.',

  // Chamber
  chamber: 'L’emiciclo',
  noSeatsYet: 'Nessun seggio è ancora ripartito.',
  largest: '{names} ha più seggi, {seats} su {house}, a {short} dalla maggioranza.',
  outright: '{names} ha la maggioranza: {seats|# seggio|# seggi} su {house}.',
  level: '{names} sono alla pari con {seats|# seggio|# seggi} su {house}.',
  leads: 'Con lo scrutinio in corso, {names} è in testa con {seats|# seggio|# seggi} su {house}.',
  majority: 'Maggioranza: {seats}',
  ofHouse: 'su {house}',
  pick: 'Scegliere i partiti per formare una coalizione.',
  coalitionWins: '{seats|# seggio|# seggi}: la maggioranza.',
  coalitionShort: '{seats|# seggio|# seggi}, a {short} dalla maggioranza.',
  coalitions: 'Maggioranze con meno partiti',
  reset: 'Ripristina',

  // Table
  table: 'Seggi per circondario',
  tableLead:
    '{parties|# partito ha|# partiti hanno} {seats|# seggio|# seggi} in {districts|# circondario|# circondari}. I voti di una lista, divisi per i divisori del circondario e del partito, danno i suoi seggi.',
  search: 'Cerca circondario o partito',
  noMatch: 'Nessun risultato.',
  shown: 'Mostrati: {shown} su {all}.',
  districtDivisor: 'Divisore del circondario',
  partyDivisor: 'Divisore del partito',
  check: 'Scegliere un risultato per verificarlo.',
  rounded: 'arrotondato a {seats|# seggio|# seggi}',
  roundedDown: 'arrotondato per difetto a {seats|# seggio|# seggi}',
  roundedUp: 'arrotondato per eccesso a {seats|# seggio|# seggi}',
  noSeat: '{party} non ha seggi.',
  tiedCell: 'Parità: deve decidere un sorteggio',
  minSeats: 'Fissato da un minimo',
  maxSeats: 'Fissato da un massimo',
  districtWinner: 'Fissato dalla clausola maggioritaria',
  unkept: 'Impossibile applicare la clausola maggioritaria',
  stronger: 'Meno seggi di una lista con meno voti',
  weaker: 'Più seggi di una lista con più voti',
  seatless: '{parties|# partito|# partiti} senza seggi',
  missedNational: 'Con {percent}, a {short} dal quorum globale ({needed}).',
  missedDistrict: 'Con {percent} nel suo miglior circondario ({district}), a {short} dal quorum ({needed}).',
  nVotes: '{votes|# voto|# voti}',
  nVoters: '{votes|# elettore|# elettori}',

  // Parties
  parties: 'Seggi per partito',
  partiesLead: 'I partiti si ripartiscono {seats|# seggio|# seggi} secondo i voti totali, con il metodo {method}.',
  divisorLead: 'I voti, divisi per {divisor} e arrotondati, danno i seggi.',
  votersLead: 'I numeri di elettori, divisi per {divisor} e arrotondati, danno i seggi.',
  fractionsDropped: 'Si arrotonda per difetto.',
  allMethods: 'Tutti i metodi',
  bonus: 'Premio: {seats|# seggio|# seggi}',
  fixed: 'Seggi fissi',

  // Compare
  compare: 'A confronto con altri sistemi',
  biproportional: 'Biproporzionale',
  separate: 'Per circondario',
  actual: 'Risultato ufficiale',
  compareLead: 'Rispetto alla ripartizione per circondario ({rule}), {seats|# seggio cambia|# seggi cambiano} partito.',
  compareSame: 'Rispetto alla ripartizione per circondario ({rule}), nessun partito cambia totale.',
  extremes: 'Maggior guadagno: {winners} ({gain}). Maggior perdita: {losers} ({loss}).',
  threshold: 'quorum {percent}%',
  sameAsActual: 'Il risultato ufficiale coincide con «{system}».',
  shares: 'Quota di seggi e di voti',
  change: 'Differenza',
  perSeat: 'Voti per seggio',
  votersPerSeat: 'Elettori per seggio',
  gallagher: 'Indice di Gallagher: più è basso, più è proporzionale',
  changed: '{system}: differenze in {districts|# circondario|# circondari}',

  // Discordant
  discordant: 'Più voti, meno seggi',
  discordantLead: 'In {pairs|# caso|# casi} una lista ha più voti ma meno seggi di un’altra del suo circondario.',
  discordantPartyLead: 'In {pairs|# caso|# casi} una lista ha più voti ma meno seggi di un’altra del suo partito.',
  partyCause: 'La causa sono i divisori che assicurano i suoi seggi a ogni partito.',
  districtCause: 'La causa sono i divisori che assicurano i suoi seggi a ogni circondario.',
  concordant: 'Nessuna lista ha più voti ma meno seggi di un’altra del suo circondario.',
  concordantParty: 'Nessuna lista ha più voti ma meno seggi di un’altra del suo partito.',
  apart: '{votes|# voto|# voti} di differenza',
  withinDistrict: 'Per circondario',
  withinParty: 'Per partito',

  // Steps
  steps: 'Passo per passo',
  stepsLead: 'Si adattano a turno circondari e partiti. Dopo {steps|# passo|# passi} tutti i totali tornano.',
  stalls:
    'Si adattano a turno circondari e partiti. Qui ci si blocca, e il passo {steps} trasferisce i seggi restanti.',
  step: 'Passo {step} su {steps}',
  previous: 'Indietro',
  next: 'Avanti',
  scaledAll: 'Si adattano tutti i voti al totale dei seggi e si arrotonda.',
  scaledDistricts: 'Si adatta ai suoi seggi ogni circondario.',
  scaledParties: 'Si adatta ai suoi seggi ogni partito.',
  transfers: 'Si trasferiscono i seggi restanti.',
  stillOff: 'Ancora da adattare: {districts|# circondario|# circondari} e {parties|# partito|# partiti}.',
  allFit: 'Tutti i totali tornano.',

  // Margins
  margins: 'I seggi più contesi',
  gain: '{votes|# voto|# voti} in più per {party} ({district})',
  loss: '{votes|# voto|# voti} in meno per {party} ({district})',
  moved: 'Con {change}, un seggio sarebbe passato di mano.',
  wouldTie: 'Con {change}, ci sarebbe parità.',
  wouldFail: 'Con {change}, non ci sarebbe un risultato.',
  noMargins: 'I voti di una lista non bastano a cambiare un seggio.',
  oneVote: 'Un solo voto può decidere.',
  movedSeveral: 'Con {change}, {seats} seggi sarebbero passati di mano.',

  // Scenario
  tryIt: 'E se…?',
  scenario: 'Scenario personale, non il risultato reale.',
  method: 'Metodo',
  nationalPercent: 'Quorum, %',
  districtPercent: 'Per circondario, %',
  editHint: 'Modificare le regole o i voti di una lista.',
  seatsMoved: '{seats|# seggio cambia|# seggi cambiano}: {districts}.',
  nothingMoved: 'Nessun seggio cambia.',
  impossible: 'Questa modifica non ha un risultato. Resta l’ultimo valido.',

  // Headlines
  wouldBeLargest:
    '{names} avrebbe il maggior numero di seggi, {seats} su {house}, e sarebbe a {short} dalla maggioranza.',
  wouldWinOutright: '{names} avrebbe la maggioranza, con {seats|# seggio|# seggi} su {house}.',
  wouldBeLevel: '{names} sarebbero alla pari, con {seats|# seggio|# seggi} su {house}.',
  wouldLead: 'Con lo scrutinio in corso, {names} avrebbe il maggior numero di seggi, {seats} su {house}.',

  // Hints for hosts, and the feed
  viewMissing: 'Questa vista non è stata caricata. Aggiungere questa riga al codice: {line}',
  noDataHint:
    'Da un framework, passare election={code} oppure impostare la proprietà election quando l’elemento è già nella pagina.',
  olderReply: 'L’ultima risposta recava una data precedente ({time}) e perciò non viene mostrata.',
  futureUpdate:
    'Questo risultato reca una data futura ({time}). È sbagliato quell’orario oppure l’orologio di questo dispositivo.',
};

export const site: Catalogue['site'] = {
  // Every page
  siteTitle: 'Risultati elettorali',
  madeWith: 'Seggi calcolati in modo esatto con biprop-table.',

  // Index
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

  // Report
  biproportional: 'Ripartizione biproporzionale',
  proportional: 'Ripartizione proporzionale',
  size: '{seats|# seggio|# seggi} in {districts|# circondario|# circondari}',
  notActual: 'Una simulazione, non il risultato effettivo',
  asActual: 'Gli stessi seggi del risultato effettivo',
  contents: 'In questa pagina',
  goToDistrict: 'Vai a un circondario',

  // How to check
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

  // Downloads
  downloads: 'Da scaricare',
  inputFile: 'Voti e regole',
  resultFile: 'Risultato con i divisori',
  seatsFile: 'Seggi per circondario',
  chartFile: 'Grafico dell’emiciclo',
  cardFile: 'Immagine da condividere',

  // Embedding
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

export const editor: Catalogue['editor'] = {
  // The editor’s page, data and drafts
  editor: 'editor',
  editorLanguage: 'Lingua dell’editor',
  stepList: 'Passi',
  data: 'Dati',
  rules: 'Regole',
  design: 'Aspetto',
  preview: 'Anteprima',
  publish: 'Pubblica',
  choose: 'Scegli…',
  automatic: 'Automatico',
  none: 'Senza',
  remove: 'Rimuovi',
  close: 'Chiudi',
  dismiss: 'Ignora',
  undo: 'Annulla: {what}',
  moveUp: 'Sposta {name} in alto',
  moveDown: 'Sposta {name} in basso',
  pleaseCheck: 'Da verificare',
  andMore: 'E altri {count}.',
  writeWhole: 'Indicare un numero intero.',
  dropHere: 'Rilasciare il file per aprirlo',
  pasteCells: 'Incollare celle da un foglio di calcolo',
  pasteOther: 'Oppure incollare altre celle',
  pastedCells: 'Celle incollate',
  editAsText: 'Modifica come testo',
  chooseFile: 'Scegli un file',
  fromExample: 'Partire da un esempio',
  examples: 'Esempi…',
  dropHint: 'Oppure trascinare un file su questa pagina: {extensions}.',
  notOpened: '«{name}» non è stato aperto. {cause}',
  maybeFolder: 'Il browser non riesce a leggerlo. È una cartella?',
  oneFile: 'Aprire un file alla volta, prima i voti. Se mancano i seggi, verranno richiesti in seguito.',
  copyDamaged: 'La copia di questo file nella bozza è danneggiata. Scegliere di nuovo il file.',
  keptDraft: '«{name}» resta tra le bozze.',
  embedStays: 'Lingua, tema e viste restano com’erano: si cambiano in Aspetto.',
  notCarried: 'Le sue regole ({rules}), i testi, i colori e l’avviso di simulazione non sono stati ripresi.',
  useItsSeats: 'Usa qui i suoi seggi',
  useThem: 'Usali qui',
  reading: 'Lettura in corso…',
  counts: '{districts|# circondario|# circondari}, {parties|# partito|# partiti}, {seats|# seggio|# seggi}',
  checkFigures: 'Verifica le cifre',
  unreadYet: 'Questi dati non sono ancora leggibili',
  seatsUnreadYet: 'Il file dei seggi non è ancora leggibile',
  goToLine: 'Vai alla riga {line}',
  needsSeats: 'I voti sono stati letti, ma serve il numero di seggi di ogni circondario',
  districtSeats: 'Seggi dei circondari',
  seatsFrom: 'Da dove provengono i seggi',
  typeThem: 'Digitarli',
  secondFile: 'Secondo file',
  shareTotal: 'Ripartire un totale',
  tooManyRows: 'Sono state incollate {rows} righe, ma c’è posto solo per {room}.',
  filledIn: 'Compilati: {done} su {all}, {seats|# seggio|# seggi}. Nel primo campo si può incollare una colonna.',
  chooseSeatsFile: 'Scegli il file dei seggi',
  seatsFileHint:
    'Una tabella con una colonna di circondari e una di seggi. Si può anche trascinare su questo riquadro.',
  seatsInAll: 'Seggi in totale',
  seatsInAllHint:
    'I circondari li ripartiscono in base alla popolazione, se è nei dati, altrimenti in base ai voti. La legge potrebbe assegnarne altri.',
  seatsInTable: 'Oppure sono già nella tabella?',
  drafts: 'Bozze',
  newDraft: 'Nuova',
  saved: 'Salvata in questo browser',
  notSaved: 'Non salvata',
  isOpen: 'Aperta',
  noData: 'Senza dati',
  untitled: 'Senza titolo',
  storageFull: 'Il lavoro non viene salvato: la memoria di questo browser è piena',
  storageOff: 'Il lavoro non viene salvato: questo browser non consente alla pagina di memorizzare nulla',
  wouldBeLost: 'Andrà perso ricaricando o chiudendo la pagina. Scaricare la bozza e riaprirla qui più tardi.',
  makeRoom: 'Oppure eliminare bozze precedenti per fare spazio.',
  showDrafts: 'Mostra le bozze',
  laterDrafts:
    '{count|Una bozza|Ciascuna di # bozze} è stata salvata da una versione successiva di questo editor e si apre solo lì.',
  damagedDrafts: '{count|Una bozza|Ciascuna di # bozze} è danneggiata e non si può aprire.',
  laterDraft: 'Questa bozza è stata salvata da una versione successiva di questo editor e si apre solo lì.',
  damagedDraft: 'Questa bozza è danneggiata e non si può aprire.',
  leftAsIs: 'È stata lasciata com’è.',
  unreadableDraft: 'Bozza illeggibile',
  download: 'Scarica',
  downloadNamed: 'Scarica {name}',
  delete: 'Elimina',
  deleteNamed: 'Elimina {name}',
  confirmDelete: 'Eliminare «{name}»? L’operazione non si può annullare.',
  noDrafts: 'Non ce ne sono ancora.',
  draftsHint:
    'Le bozze restano solo in questo browser. Per conservarne o trasmetterne una, scaricarla; si apre come ogni altro file.',
  welcome: 'Dai voti ai seggi, pronto da incorporare',
  welcomeStuck: 'Il risultato appare quando i dati sono completi',
  welcomeLead:
    'Servono i voti di ogni partito in ogni circondario e i seggi dei circondari. L’editor calcola il risultato biproporzionale e lo disegna per l’articolo. Va bene una qualsiasi di queste disposizioni:',
  welcomeFormats:
    'Le intestazioni possono essere in italiano, inglese, tedesco, spagnolo o francese. I file ufficiali si aprono così come sono: l’editor chiede ciò che non può dedurre.',
  privacy: 'Nulla di ciò che viene inserito lascia questo browser.',
  rowPerDistrict: 'Una riga per circondario',
  rowPerParty: 'Una riga per partito',
  rowPerList: 'Una riga per lista',
  whatToShow: 'Cosa mostrare',
  article: 'Articolo',
  phone: 'Telefono',
  figuresAsRead: 'Cifre lette',
  previewOfEmbed: 'Anteprima dell’incorporamento',
  figuresHint: 'Confrontarle con l’originale. Le somme sono calcolate qui.',
  figuresCaption: 'Seggi e voti per circondario',
  allVotes: 'Tutti i voti',
  forNoParty: 'Per nessun partito',
};
