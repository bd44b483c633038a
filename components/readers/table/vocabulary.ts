// What headers and row names mean, in English, German, Spanish, French and Italian (and some Portuguese).
import { folded } from '../names.ts';

/**
 * `name` is a party or a district. `region` may be the district, or something above or below it. `valid` is a total
 * that may hold unlisted parties. `others` become otherVotes; `void` votes do not. `code` is a short header such as
 * "No", which could also be a party.
 */
export type Role =
  | 'name'
  | 'district'
  | 'region'
  | 'party'
  | 'votes'
  | 'seats'
  | 'won'
  | 'total'
  | 'valid'
  | 'others'
  | 'void'
  | 'population'
  | 'counted'
  | 'percent'
  | 'code'
  | 'statistic';

const WORDS: Record<Exclude<Role, 'name'> | 'filler', string> = {
  district: `district districts constituency constituencies riding wahlkreis wahlkreise wahlbezirk circunscripcion
    circunscripciones distrito distritos circonscription circonscriptions arrondissement circoscrizione circoscrizioni
    circondario circondari collegio collegi distretto distretti circulo`,
  region: `province provinces region regions state county canton municipality area provinz kreis bezirk gemeinde kanton
    land bundesland provincia provincias comunidad autonoma municipio cercle commune departement regione cantone comune`,
  party: `party parties list lists partei parteien liste listen listengruppe listenname parteiname partido partidos
    candidatura candidaturas lista listas siglas parti partis listes partito partiti`,
  votes: `votes vote stimmen stimme stimmenzahl parteistimmen listenstimmen wahlerzahl votos voto voix suffrages voti
    suffragi`,
  seats: `seats seat mandates magnitude sitze sitz sitzzahl mandate mandatszahl escanos escano diputados mandatos sieges
    siege mandats deputes seggi seggio mandati deputati deputados`,
  won: 'won elected actual gewonnen gewonnene gewahlt gewahlte erhaltene obtenidos electos elus obtenus eletti ottenuti',
  total: `total totals subtotal sum overall nationwide summe gesamt insgesamt zusammen gesamtsumme gesamtergebnis
    gesamtstimmen zwischensumme totales suma somme totaux totale totali somma`,
  valid: 'valid gultig gultige validos validas exprimes valables valable validi valide',
  // Blank votes are valid in Spain, and the format says so for English; elsewhere the law does not count them.
  others: `other others othervotes rest blank blanks andere ubrige sonstige diverse vereinzelte otros otras resto blanco
    blancos autres divers altri altre`,
  void: `invalid spoilt spoiled rejected null void ungultig ungultige leer leere nulos nuls nul blancs blanc nulle nulli
    bianche bianchi brancos`,
  population:
    'population inhabitants bevolkerung einwohner wohnbevolkerung poblacion habitantes habitants popolazione abitanti',
  counted: 'counted ausgezahlt escrutado escrutinio depouille scrutinato scrutinate',
  percent: 'percent percentage pct share prozent anteil stimmenanteil wahleranteil porcentaje pourcentage percentuale',
  code: 'id no n nr num index pos rank rang',
  statistic: `electorate electors voters eligible registered ballots cast year date code divisor quota quotient margin
    majority stations wahler wahlende stimmende wahlzettel stimmzettel abgegebene eingegangene eingelegte jahr datum nummer bfs
    electores votantes emitidos mesas cer cera fecha codigo cod ine inscrits electeurs votants bulletins annee
    diviseur elettori aventi diritto votanti iscritti schede sezioni anno data codice divisore inscritos`,
  filler: `name names of the in for per to be number count electoral political grand all available anzahl zahl der im zu
    vergebende nombre numero de del en electorales politico general nom du des d a electorale electoraux politique
    pourvoir nome di della dei elettorale politico complessivo national nacional nazionale`,
};

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind as Role | 'filler'])),
);

/** These say what a header is, whatever else is in it. */
const STATISTIC_STEMS =
  /turnout|beteiligung|berechtigt|participa[ct]ion$|partecipazione|affluenza|\bcenso\b|\babsten[ct]ion|astenuti|\belectorate\b.|\b(registered|eligible) (voters|electors)/;
const TOTAL_WORDS = /^(sub|sous |grand |gesamt)?total[e]?\b|^(gesamt|summe)\b|\b(total|totale|gesamt|insgesamt)$/;

/** The strongest kind among a header's words decides: "Total votes" is a total, "Invalid votes" is void. */
const PRECEDENCE: Role[] = [
  'counted',
  'percent',
  'population',
  'void',
  'statistic',
  'valid',
  'others',
  'won',
  'seats',
  'total',
  'votes',
  'code',
  'district',
  'region',
  'party',
];

const wordsOf = (text: string): string[] =>
  folded(text.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2'))
    .replace(/%/g, ' pct ')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function roleOfWords(words: string[]): Role {
  const kinds = new Set(words.map((word) => (/^\d+$/.test(word) ? 'filler' : KINDS.get(word))));
  const phrase = words.join(' ');
  if (/^votos (a )?candidaturas$/.test(phrase)) return 'valid';
  if (kinds.has(undefined)) {
    if (words.some((word) => KINDS.get(word) === 'percent')) return 'percent';
    return STATISTIC_STEMS.test(phrase) ? 'statistic' : TOTAL_WORDS.test(phrase) ? 'total' : 'name';
  }
  const role = PRECEDENCE.find((role) => kinds.has(role)) ?? 'name';
  // "Escaños en Blanco" stands in Spanish elections.
  if (role === 'others' && kinds.has('seats')) return 'name';
  if (role === 'code' && words.length > 1 && (kinds.has('district') || kinds.has('region') || kinds.has('party'))) {
    return 'statistic';
  }
  if (role !== 'district' && role !== 'region' && role !== 'party') return role;
  if (kinds.has('party') && role !== 'party') return 'name';
  // "District 1" and "List A" are names.
  return /(^| )(\d+|[a-z])$/.test(phrase) ? 'name' : role;
}

export function roleOf(text: string): Role {
  if (text === '#') return 'code';
  // Without its tilde this is a Czech party.
  if (/^año$/i.test(text)) return 'statistic';
  return text.length > 80 ? 'name' : roleOfWords(wordsOf(text));
}

/** Takes "PSOE votes" or "Sitze (SP)" apart. */
export function splitHeader(text: string): { name: string; role: 'votes' | 'seats' } | undefined {
  if (text.length > 120 || /blanco$/i.test(text)) return;
  const last = /^(.+?)[\s_:|/(-]+(\p{L}+)\)?$/u.exec(text);
  const first = /^(\p{L}+)[\s_:|/-]+(?:\((.+)\)|(.+))$/u.exec(text);
  for (const [name, word] of [last && [last[1], last[2]], first && [first[2] ?? first[3], first[1]]].filter(
    (pair) => !!pair,
  )) {
    const role = roleOf(word);
    if (role === 'votes' || role === 'seats') return { name, role };
  }
}

/** The start of a footnote or of a line about the export. */
export const isNote = (text: string): boolean =>
  /^([*†‡#©]|\(\d\)|\d\)|\[\d\])|:$|^(sources?|notes?|updated|exported|as of|quellen?|hinweis|anmerkung|stand|fuente|notas?|actualizado|remarque|fonte)\s*(:|$)/.test(
    folded(text.slice(0, 200)),
  );
