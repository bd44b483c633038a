import type { Wording } from './en.ts';

export const es: Wording = {
  siteTitle: 'Resultados electorales',
  madeWith: 'Escaños calculados de forma exacta con biprop-table.',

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

  biproportional: 'Reparto biproporcional',
  proportional: 'Reparto proporcional',
  size: '{seats|# escaño|# escaños} en {districts|# circunscripción|# circunscripciones}',
  notActual: 'Una simulación, no el resultado real',
  asActual: 'Los mismos escaños que en el resultado real',
  contents: 'En esta página',
  goToDistrict: 'Ir a una circunscripción',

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

  downloads: 'Descargas',
  inputFile: 'Votos y reglas',
  resultFile: 'Resultado con divisores',
  seatsFile: 'Escaños por circunscripción',
  chartFile: 'Gráfico del hemiciclo',
  cardFile: 'Imagen para compartir',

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
