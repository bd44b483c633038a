// Spanish. Model-written.
import type { Catalogue } from './catalogue.ts';

export const problems: Catalogue['problems'] = {
  // The value found
  found: 'valor: {found}.',
  missing: 'falta.',

  // Bad input
  object: 'Indique un objeto entre llaves.',
  list: 'Indique una lista entre corchetes.',
  text: 'Indique un texto entre comillas.',
  name: 'Indique un nombre entre comillas.',
  boolean: 'Indique true o false.',
  count: 'Indique un número entero, 0 o más.',
  amount: 'Indique un número, 0 o más, sin comillas ni separadores y con seis decimales como máximo.',
  percent: 'Indique un número de 0 a 100.',
  date: 'Indique una fecha como 2004-03-14 o 2004-03-14T22:30:00+01:00.',
  choice: 'Elija entre: {choices}.',
  noDistricts: 'Indique al menos una circunscripción.',
  version: 'Solo se lee la versión 1 del formato. Actualice biprop-table.',
  duplicate: '«{name}» figura dos veces. Cambie un nombre o únalos.',
  unknownField: 'campo desconocido. ¿Quizá «{nearest}»?',
  unknownName: '«{name}» no figura en esta elección. ¿Quizá «{nearest}»?',
  noSeats: 'Indique los escaños de la circunscripción o rules.houseSize.',
  noPopulation: 'Indique la población de cada circunscripción sin escaños, o de ninguna.',
  emptyLot: 'Indique un partido, una circunscripción o ambos.',
  minOverMax: 'El mínimo supera el máximo de {max}. Cambie uno de los dos.',
  houseSize:
    'Las circunscripciones tienen {seats|# escaño|# escaños}, no {houseSize}. Cambie los escaños o rules.houseSize.',
  limit: 'supera el límite de {limit}. Divida o reduzca la elección.',
  badJson: 'JSON no válido ({reason}). Revise comas, comillas y llaves.',
  badReply: 'No se puede cargar {src} ({reason}). Revise la dirección y el acceso.',
  tooManyTies: 'Demasiados empates. Indique los escaños de la circunscripción o rules.lots.',
  unknownFieldAmong: 'campo desconocido. Los campos posibles aquí son: {choices}.',
  unknownNameAmong: '«{name}» no figura en esta elección, que incluye {names}.',
  position: 'Escriba dos números entre corchetes: [x, y].',
  outline: 'Escriba solo los datos de un trazado SVG, como M0 0L10 0L10 10Z.',
  areasExceed:
    'Las zonas de {district} suman {sum}, más que la cifra de la circunscripción ({own}), que es la que cuenta. Corríjala u omítala.',
  listsExceed:
    'Las listas de {district} suman {sum}, más que la cifra de la circunscripción ({own}), que es la que cuenta. Corríjala u omítala.',

  // Impossible elections
  noVotes:
    '{districts|# tiene|# tienen} {seats|# escaño|# escaños}, pero ninguna lista admitida. Cambie los votos o la barrera.',
  districtsUnfilled:
    '{districts|# tiene|# tienen} {seats|# escaño|# escaños}, pero sus partidos ({parties}) solo pueden ocupar {available}. Cambie los escaños, los límites o la barrera.',
  partiesUnplaced:
    '{parties|# tiene|# tienen} {seats|# escaño|# escaños}, pero en {districts} solo hay sitio para {available}. Cambie los escaños o los límites.',
  districtOverfull:
    '{districts|# tiene|# tienen} {seats|# escaño|# escaños}, pero el mínimo para {parties} es {needed}. Cambie los escaños o los límites.',
  partyOverfull:
    '{parties|# tiene|# tienen} {seats|# escaño|# escaños}, pero el mínimo para {districts} es {needed}. Cambie los escaños o los límites.',
  totalTooSmall:
    'Hay {seats|# escaño|# escaños}, pero el mínimo para {names} es {needed}. Cambie los escaños o las reglas.',
  totalUnshared: 'Nadie puede ocupar {seats|# escaño|# escaños}. Cambie los escaños, los votos o la barrera.',
  listWithoutVotes:
    '{party} en {district} no tiene votos y no puede obtener escaños. Cambie los escaños o los límites.',
  afterLot: 'Se debe a rules.lots. Otro resultado del sorteo puede tener solución.',
  seatsEveryList: 'Este método da un escaño a cada lista con votos: pruebe sainte-lague o dhondt.',

  // Warnings
  tied: 'Este es uno de varios resultados válidos y debe decidir un sorteo. Afecta a {names}. Indique rules.lots.',
  grouped: '{written} se lee como decimal. Si el punto separa miles, escriba {whole}.',
  fields: 'Indique un objeto entre llaves. Campos posibles: {choices}.',
  idleLot: 'Este sorteo no decide ningún empate. Elimínelo.',
  idleBonus: '{party} tiene escaños fijos: la prima no se aplica.',
  unseated: '{party} en {district} es la lista más votada, pero los totales no le dejan escaño.',

  // Hints for hosts
  stringified:
    'Un objeto se ha convertido en texto al pasar a este atributo. Pase JSON.stringify(election) en su lugar o asigne election como propiedad.',
};

export const element: Catalogue['element'] = {
  ...problems,

  // States of the element
  cannotShow: 'No se puede mostrar esta elección.',
  noView: 'Esta vista no tiene resultado.',
  noData: 'Aún no hay elección. Indique su JSON o src.',
  loading: 'Cargando…',
  stale: 'No se puede actualizar. Último resultado: {time}',

  // Common words
  district: 'Circunscripción',
  party: 'Partido',
  seats: 'Escaños',
  votes: 'Votos',
  share: 'Porcentaje',
  quotient: 'Cociente',
  divisor: 'Divisor',
  voters: 'Votantes',
  others: 'Otros',
  total: 'Total',
  nSeats: '{seats|# escaño|# escaños}',
  listName: '{party} en {district}',
  more: 'Mostrar más',
  source: 'Fuente:',
  updated: 'Actualizado: {time}',
  download: 'Descargar CSV',
  warnings: 'Avisos sobre los datos',

  // Caveats
  notActual: 'Una simulación, no el resultado real.',
  provisional: 'Resultado provisional.',
  progress: 'Circunscripciones escrutadas: {done} de {all}.',
  waitingSeats: 'En espera: {seats|# escaño|# escaños}.',
  waiting: 'en espera',
  counted: '{percent} escrutado',
  oneOutcome: 'Según el sorteo:',
  tieOpen: 'Hay un empate.',
  tieBetween: 'Este es uno de varios resultados válidos y debe decidir un sorteo. Afecta a {names}.',
  drawn: 'Un sorteo ha decidido un empate.',

  // Chamber
  chamber: 'La cámara',
  noSeatsYet: 'Aún no hay escaños repartidos.',
  largest: '{names} tiene más escaños, {seats} de {house}, y queda a {short} de la mayoría.',
  outright: '{names} tiene la mayoría: {seats|# escaño|# escaños} de {house}.',
  level: '{names} igualan con {seats|# escaño|# escaños} de {house}.',
  leads: 'Con el escrutinio en curso, {names} va en cabeza con {seats|# escaño|# escaños} de {house}.',
  majority: 'Mayoría: {seats}',
  ofHouse: 'de {house}',
  pick: 'Elija partidos para formar una coalición.',
  coalitionWins: '{seats|# escaño|# escaños}: hay mayoría.',
  coalitionShort: '{seats|# escaño|# escaños}, a {short} de la mayoría.',
  coalitions: 'Mayorías con menos partidos',
  reset: 'Restablecer',

  // Table
  table: 'Escaños por circunscripción',
  tableLead:
    '{parties|# partido tiene|# partidos tienen} {seats|# escaño|# escaños} en {districts|# circunscripción|# circunscripciones}. Los votos de una lista, divididos por los divisores de circunscripción y de partido, dan sus escaños.',
  search: 'Buscar circunscripción o partido',
  noMatch: 'Sin resultados.',
  shown: 'Se muestran {shown} de {all}.',
  districtDivisor: 'Divisor de circunscripción',
  partyDivisor: 'Divisor de partido',
  check: 'Elija un resultado para comprobarlo.',
  rounded: 'redondeado a {seats|# escaño|# escaños}',
  roundedDown: 'redondeado a la baja a {seats|# escaño|# escaños}',
  roundedUp: 'redondeado al alza a {seats|# escaño|# escaños}',
  noSeat: '{party} no tiene escaños.',
  tiedCell: 'Empate: debe decidir un sorteo',
  minSeats: 'Fijado por un mínimo',
  maxSeats: 'Fijado por un máximo',
  districtWinner: 'Fijado por la cláusula mayoritaria',
  unkept: 'No se puede aplicar la cláusula mayoritaria',
  stronger: 'Menos escaños que una lista con menos votos',
  weaker: 'Más escaños que una lista con más votos',
  seatless: '{parties|# partido|# partidos} sin escaños',
  missedNational: 'Con un {percent}, queda a {short} de la barrera global del {needed}.',
  missedDistrict:
    'Con un {percent} en su mejor circunscripción ({district}), queda a {short} de la barrera del {needed}.',
  nVotes: '{votes|# voto|# votos}',
  nVoters: '{votes|# votante|# votantes}',

  // Parties
  parties: 'Escaños por partido',
  partiesLead: 'Los partidos se reparten {seats|# escaño|# escaños} según sus votos totales, con el método {method}.',
  divisorLead: 'Los votos, divididos por {divisor} y redondeados, dan sus escaños.',
  votersLead: 'Los votantes, divididos por {divisor} y redondeados, dan sus escaños.',
  fractionsDropped: 'Se redondea a la baja.',
  allMethods: 'Todos los métodos',
  bonus: 'Prima: {seats|# escaño|# escaños}',
  fixed: 'Escaños fijos',

  // Compare
  compare: 'Frente a otros sistemas',
  biproportional: 'Biproporcional',
  separate: 'Por circunscripción',
  actual: 'Resultado oficial',
  compareLead: 'Frente al reparto por circunscripción ({rule}), {seats|# escaño cambia|# escaños cambian} de partido.',
  compareSame: 'Frente al reparto por circunscripción ({rule}), ningún partido cambia de total.',
  extremes: 'Mayor ganancia: {winners} ({gain}). Mayor pérdida: {losers} ({loss}).',
  threshold: 'barrera del {percent}\u00a0%',
  sameAsActual: 'El resultado oficial coincide con «{system}».',
  shares: 'Porcentaje de escaños y de votos',
  change: 'Diferencia',
  perSeat: 'Votos por escaño',
  votersPerSeat: 'Votantes por escaño',
  gallagher: 'Índice de Gallagher: cuanto menor, más proporcional',
  changed: '{system}: diferencias en {districts|# circunscripción|# circunscripciones}',

  // Discordant
  discordant: 'Más votos, menos escaños',
  discordantLead:
    'En {pairs|# caso|# casos} una lista tiene más votos pero menos escaños que otra de su circunscripción.',
  discordantPartyLead: 'En {pairs|# caso|# casos} una lista tiene más votos pero menos escaños que otra de su partido.',
  partyCause: 'La causa son los divisores que aseguran sus escaños a cada partido.',
  districtCause: 'La causa son los divisores que aseguran sus escaños a cada circunscripción.',
  concordant: 'Ninguna lista tiene más votos pero menos escaños que otra de su circunscripción.',
  concordantParty: 'Ninguna lista tiene más votos pero menos escaños que otra de su partido.',
  apart: '{votes|# voto|# votos} de diferencia',
  withinDistrict: 'Por circunscripción',
  withinParty: 'Por partido',

  // Steps
  steps: 'Paso a paso',
  stepsLead:
    'Se ajustan por turnos circunscripciones y partidos. Tras {steps|# paso|# pasos} cuadran todos los totales.',
  stalls:
    'Se ajustan por turnos circunscripciones y partidos. Aquí el ajuste se estanca, y el paso {steps} transfiere los escaños restantes.',
  step: 'Paso {step} de {steps}',
  previous: 'Anterior',
  next: 'Siguiente',
  scaledAll: 'Se ajustan todos los votos al total de escaños y se redondean.',
  scaledDistricts: 'Se ajusta a sus escaños cada circunscripción.',
  scaledParties: 'Se ajusta a sus escaños cada partido.',
  transfers: 'Se transfieren los escaños restantes.',
  stillOff: 'Sin cuadrar: {districts|# circunscripción|# circunscripciones} y {parties|# partido|# partidos}.',
  allFit: 'Cuadran todos los totales.',

  // Margins
  margins: 'Los escaños más disputados',
  gain: '{votes|# voto|# votos} más para {party} en {district}',
  loss: '{votes|# voto|# votos} menos para {party} en {district}',
  moved: 'Con {change}, un escaño habría cambiado de manos.',
  wouldTie: 'Con {change}, habría un empate.',
  wouldFail: 'Con {change}, no habría resultado válido.',
  noMargins: 'Los votos de una lista no bastan para cambiar un escaño.',
  oneVote: 'Un solo voto puede decidir.',
  movedSeveral: 'Con {change}, {seats} escaños habrían cambiado de manos.',

  // Scenario
  tryIt: '¿Y si…?',
  scenario: 'Su escenario, no el resultado real.',
  method: 'Método',
  nationalPercent: 'Barrera, %',
  districtPercent: 'Por circunscripción, %',
  editHint: 'Cambie las reglas o los votos de una lista.',
  seatsMoved: '{seats|# escaño cambia|# escaños cambian}: {districts}.',
  nothingMoved: 'Ningún escaño cambia.',
  impossible: 'Este cambio no tiene resultado. Se muestra el último válido.',

  // Headlines
  wouldBeLargest: '{names} tendría el mayor número de escaños, {seats} de {house}, y quedaría a {short} de la mayoría.',
  wouldWinOutright: '{names} tendría la mayoría, con {seats} de {house|# escaño|# escaños}.',
  wouldBeLevel: '{names} empatarían con {seats} de {house} escaños.',
  wouldLead: 'Con el escrutinio en curso, {names} tendría el mayor número de escaños, {seats} de {house}.',

  // Hints for hosts, and the feed
  viewMissing: 'Esta vista no se ha cargado. Añada esta línea a su código: {line}',
  noDataHint:
    'Desde un framework, pase election={code} o asigne la propiedad election cuando el elemento ya esté en la página.',
  olderReply: 'La última respuesta llevaba una fecha anterior ({time}), por lo que no se muestra.',
  futureUpdate:
    'Este resultado lleva una fecha futura ({time}). O esa hora o el reloj de este dispositivo están equivocados.',
};

export const site: Catalogue['site'] = {
  // Every page
  siteTitle: 'Resultados electorales',
  madeWith: 'Escaños calculados de forma exacta con biprop-table.',

  // Index
  filter: 'Buscar una elección',
  elections: '{count|# elección|# elecciones}',
  someElections: '{shown} de {count|# elección|# elecciones}',
  noElection: 'Ninguna elección coincide con la búsqueda.',
  overTime: 'Evolución de los escaños',
  overTimeLead:
    'Escaños biproporcionales de los principales partidos en {count|# elección|# elecciones}, de {from} a {to}.',
  byName: 'La raya indica que no se presentó ningún partido con ese nombre.',
  jointLists: 'Las listas conjuntas cuentan para el partido que figura primero: {lists}.',
  figures: 'Ver las cifras',
  election: 'Elección',

  // Report
  biproportional: 'Reparto biproporcional',
  proportional: 'Reparto proporcional',
  size: '{seats|# escaño|# escaños} en {districts|# circunscripción|# circunscripciones}',
  notActual: 'Una simulación, no el resultado real',
  asActual: 'Los mismos escaños que en el resultado real',
  contents: 'En esta página',
  goToDistrict: 'Ir a una circunscripción',

  // How to check
  check: 'Cómo comprobarlo',
  checkLead: 'Para hallar los divisores hace falta un ordenador. Para comprobarlos basta una calculadora.',
  checkParty: 'Divida los votos totales de un partido entre {divisor} y {round}. Así obtiene sus escaños.',
  voterNumber:
    'En cada circunscripción, divida los votos de un partido entre los escaños de esta. La suma es su número de votantes.',
  roundedVoterNumber:
    'En cada circunscripción, divida los votos de un partido entre los escaños de esta y redondee al entero más próximo. La suma es su número de votantes.',
  checkVoters: 'Divídalo entre {divisor} y {round}. Así obtiene sus escaños.',
  checkThreshold: 'Los que no superan la barrera no obtienen ninguno.',
  checkList:
    'Divida los votos de una lista entre el producto de los divisores de su circunscripción y su partido, y {round}.',
  checkSums: 'Sume los escaños. Cada circunscripción y cada partido deben tener los que les corresponden.',
  checkExceptions: 'Las excepciones se señalan en la tabla: empates y listas cuyos escaños fija una regla.',
  checkCommand:
    'Para comprobar todas las listas a la vez, descargue los votos y el resultado y ejecute esta orden de biprop-table:',
  'round-sainte-lague': 'redondee al entero más próximo',
  'round-dhondt': 'redondee hacia abajo',
  'round-adams': 'redondee hacia arriba',
  'round-dean': 'redondee hacia arriba desde la media armónica de los dos enteros más próximos, y si no, hacia abajo',
  'round-huntington-hill':
    'redondee hacia arriba desde la media geométrica de los dos enteros más próximos, y si no, hacia abajo',

  // Downloads
  downloads: 'Descargas',
  inputFile: 'Votos y reglas',
  resultFile: 'Resultado con divisores',
  seatsFile: 'Escaños por circunscripción',
  chartFile: 'Gráfico del hemiciclo',
  cardFile: 'Imagen para compartir',

  // Embedding
  embed: 'Insertar este resultado',
  asElement: 'Como elemento',
  asElementHint: 'Adopta la letra y los colores de su página, y deja una tabla sencilla si se eliminan los scripts.',
  asFrame: 'Como iframe',
  asFrameHint: 'Sigue a este sitio cuando se actualiza el resultado y ajusta su propia altura.',
  relativeHint: 'Anteponga la dirección de este sitio a la ruta que sigue a src=.',
  copy: 'Copiar el código',
  copied: 'Copiado.',
  selected: 'El código está seleccionado: cópielo con el teclado o el menú.',
  fullReport: 'Informe completo',
};

export const editor: Catalogue['editor'] = {
  // The editor’s page, data and drafts
  editor: 'editor',
  editorLanguage: 'Idioma del editor',
  stepList: 'Pasos',
  data: 'Datos',
  rules: 'Reglas',
  design: 'Diseño',
  preview: 'Vista previa',
  publish: 'Publicar',
  choose: 'Elegir…',
  automatic: 'Automático',
  none: 'No hay',
  remove: 'Quitar',
  close: 'Cerrar',
  dismiss: 'Descartar',
  undo: 'Deshacer: {what}',
  moveUp: 'Subir {name}',
  moveDown: 'Bajar {name}',
  pleaseCheck: 'Compruébelo',
  andMore: 'Y {count} más.',
  writeWhole: 'Escriba un número entero.',
  dropHere: 'Suelte el archivo para abrirlo',
  pasteCells: 'Pegue celdas de una hoja de cálculo',
  pasteOther: 'O pegue otras celdas',
  pastedCells: 'Celdas pegadas',
  editAsText: 'Editar como texto',
  chooseFile: 'Elegir un archivo',
  fromExample: 'Empezar con un ejemplo',
  examples: 'Ejemplos…',
  dropHint: 'O suelte un archivo en cualquier parte de esta página: {extensions}.',
  notOpened: '«{name}» no se ha abierto. {cause}',
  maybeFolder: 'El navegador no puede leerlo. ¿Es una carpeta?',
  oneFile: 'Abra los archivos de uno en uno, primero los votos. Si vienen sin escaños, se le pedirán después.',
  copyDamaged: 'La copia de este archivo en el borrador está dañada. Vuelva a elegir el archivo.',
  keptDraft: '«{name}» se conserva en Borradores.',
  embedStays: 'El idioma, el tema y las vistas siguen como estaban: cámbielos en Diseño.',
  notCarried: 'Sus reglas ({rules}), textos, colores y aviso de simulación no se han trasladado.',
  useItsSeats: 'Usar aquí sus escaños',
  useThem: 'Usarlos aquí',
  reading: 'Leyendo…',
  counts:
    '{districts|# circunscripción|# circunscripciones}, {parties|# partido|# partidos}, {seats|# escaño|# escaños}',
  checkFigures: 'Comprobar las cifras',
  unreadYet: 'Esto aún no se puede leer',
  seatsUnreadYet: 'El archivo de escaños aún no se puede leer',
  goToLine: 'Ir a la línea {line}',
  needsSeats: 'Se han leído los votos, pero cada circunscripción necesita su número de escaños',
  districtSeats: 'Escaños de las circunscripciones',
  seatsFrom: 'De dónde salen los escaños',
  typeThem: 'Escribirlos',
  secondFile: 'Otro archivo',
  shareTotal: 'Repartir un total',
  tooManyRows: 'Se han pegado {rows} filas, pero solo hay sitio para {room}.',
  filledIn: 'Rellenadas: {done} de {all}, {seats|# escaño|# escaños}. Puede pegar una columna en el primer campo.',
  chooseSeatsFile: 'Elegir el archivo de escaños',
  seatsFileHint:
    'Una tabla con una columna de circunscripciones y otra de escaños. También puede soltarla en este recuadro.',
  seatsInAll: 'Escaños en total',
  seatsInAllHint:
    'Las circunscripciones se los reparten por población, si figura en los datos, y si no por votos. Puede que la ley les dé otros.',
  seatsInTable: '¿O sí están en la tabla?',
  drafts: 'Borradores',
  newDraft: 'Nuevo',
  saved: 'Guardado en este navegador',
  notSaved: 'Sin guardar',
  isOpen: 'Abierto',
  noData: 'Sin datos',
  untitled: 'Sin título',
  storageFull: 'Su trabajo no se está guardando: el almacenamiento de este navegador está lleno',
  storageOff: 'Su trabajo no se está guardando: este navegador no deja que la página almacene nada',
  wouldBeLost: 'Se perderá si recarga o cierra esta página. Descargue el borrador y ábralo aquí más tarde.',
  makeRoom: 'O elimine borradores antiguos para hacer sitio.',
  showDrafts: 'Ver los borradores',
  laterDrafts:
    '{count|Un borrador|Cada uno de # borradores} se guardó con una versión posterior de este editor y solo se abre en ella.',
  damagedDrafts: '{count|Un borrador|Cada uno de # borradores} está dañado y no se puede abrir.',
  laterDraft: 'Este borrador se guardó con una versión posterior de este editor y solo se abre en ella.',
  damagedDraft: 'Este borrador está dañado y no se puede abrir.',
  leftAsIs: 'Se ha dejado como está.',
  unreadableDraft: 'Borrador ilegible',
  download: 'Descargar',
  downloadNamed: 'Descargar {name}',
  delete: 'Eliminar',
  deleteNamed: 'Eliminar {name}',
  confirmDelete: '¿Eliminar «{name}»? No se puede deshacer.',
  noDrafts: 'Aún no hay ninguno.',
  draftsHint:
    'Los borradores solo se guardan en este navegador. Para conservar uno o pasárselo a alguien, descárguelo; se abre como cualquier otro archivo.',
  welcome: 'De los votos a los escaños, listo para insertar',
  welcomeStuck: 'El resultado aparecerá cuando los datos estén completos',
  welcomeLead:
    'Traiga los votos de cada partido en cada circunscripción y los escaños de estas. El editor calcula el resultado biproporcional y lo dibuja para su artículo. Sirve cualquiera de estas disposiciones:',
  welcomeFormats:
    'Los encabezados pueden estar en español, inglés, alemán, francés o italiano. Las descargas oficiales se abren tal cual: el editor pregunta lo que no puede deducir.',
  privacy: 'Nada de lo que introduzca sale de este navegador.',
  rowPerDistrict: 'Una fila por circunscripción',
  rowPerParty: 'Una fila por partido',
  rowPerList: 'Una fila por lista',
  whatToShow: 'Qué mostrar',
  article: 'Artículo',
  phone: 'Móvil',
  figuresAsRead: 'Cifras leídas',
  previewOfEmbed: 'Vista previa de lo que se insertará',
  figuresHint: 'Compárelas con su original. Las sumas se calculan aquí.',
  figuresCaption: 'Escaños y votos por circunscripción',
  allVotes: 'Todos los votos',
  forNoParty: 'Para ningún partido',
};
