// What headers and row names mean, in English, German, Spanish, French and Italian (and some Portuguese).
import { folded } from '../names.ts';
import { memoized } from './sheet.ts';

/**
 * `name` is a party or a district. `region` may be the district, or something above or below it. `valid` is a total
 * that may hold unlisted parties. `others` become otherVotes; `void` votes do not. `code` is a short header such as
 * "No", which could also be a party. `derived` is worked out from the other figures, as an average is.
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
  | 'derived'
  | 'code'
  | 'statistic';

type Kind = Exclude<Role, 'name'> | 'filler';

const WORDS: Record<Kind, string> = {
  district: `district districts constituency constituencies riding wahlkreis wahlkreise wahlbezirk circunscripcion
    circunscripciones distrito distritos circonscription circonscriptions arrondissement circoscrizione circoscrizioni
    circondario circondari collegio collegi distretto distretti circulo wk wkr`,
  region: `province provinces prov region regions state county canton municipality area ward provinz kreis bezirk gemeinde
    kanton land bundesland gebiet provincia provincias comunidad autonoma municipio cercle commune departement regione
    cantone comune`,
  party: `party parties list lists partei parteien liste listen listengruppe partido partidos candidatura candidaturas
    lista listas siglas parti partis listes partito partiti`,
  votes: `votes vote stimmen stimme stimmenzahl parteistimmen listenstimmen wahlerzahl votos voto voix suffrages voti
    suffragi`,
  seats: `seats seat mandates magnitude deputies representatives councillors sitze sitz mandate mandat mandatszahl
    abgeordnete escanos escano diputados concejales mandatos sieges siege mandats deputes seggi seggio mandati deputati
    deputados members sitzanspruch curules bancas escons`,
  won: `won elected actual gewonnen gewonnene gewahlt gewahlte erhaltene obtenidos electos elus obtenus eletti ottenuti
    received`,
  total: `total totals subtotal sum overall nationwide summe gesamt insgesamt zusammen gesamtergebnis zwischensumme
    totales suma totaux totale totali somma`,
  valid: 'valid gultig gultige validos validas exprimes valables valable validi valide',
  // Blank votes are valid in Spain, and the format says so for English; elsewhere the law does not count them.
  others: `other others rest blank blanks andere ubrige sonstige diverse vereinzelte otros otras resto blanco blancos
    autres divers altri altre`,
  void: `invalid spoilt spoiled rejected null void ungultig ungultige leer leere nulos nuls nul blancs blanc nulle
    nulli bianche bianchi brancos informal enthaltungen contestati contestate annullate annullati
    anulados invalidos impugnados invalides annules nichtige unmarked undervotes overvotes`,
  population: `population inhabitants bevolkerung einwohner wohnbevolkerung poblacion habitantes habitants popolazione
    abitanti residenti padron einwohnerzahl bevolkerungszahl`,
  counted: `counted reporting ausgezahlt ausgezahlte auszahlung auszahlungsstand auszahlungsgrad escrutado escrutados
    escrutadas escrutinio depouille depouilles depouillement scrutinato scrutinate scrutinati`,
  percent: `percent percentage pct share prozent anteil porcentaje pourcentage percentuale taux`,
  derived: `average mean median minimum maximum swing difference diff divisor quota quotient quorum threshold
    durchschnitt mittelwert differenz veranderung promedio diferencia variacion cociente moyenne ecart evolution diviseur
    differenza variazione quoziente divisore remainder remainders wahlzahl verteilzahl verteilungszahl hochstzahl quote
    quoten sperrklausel hurde reststimmen restmandate abweichung cuota umbral barrera restos mediana seuil variation
    mediane restes soglia sbarramento resti scarto`,
  code: 'id no n nr num index pos rank rang lat lon lng',
  statistic: `electorate electors voters eligible registered cast postal absentee polling year date updated code margin
    lead candidates kandidaten kandidierende candidatos candidats candidati latitude longitude nuts fips ags plz insee
    istat majority notes comment comments remarks wahler wahlende stimmende abgegebene eingegangene eingelegte
    briefwahl jahr datum nummer bfs vorsprung bemerkung bemerkungen electores votantes emitidos correo cer cera fecha
    codigo cod ine notas observaciones electeurs votants annee remarques elettori aventi diritto votanti anno data
    codice note inscritos voted residents census enrolment enrollment papers km2 flache municipalities gemeinden wahlbezirke
    municipios communes comuni nichtwahler briefwahler urnenwahl brieflich enveloppes astensione kennziffer schlussel
    iso geoid objectid briefliche brieflichen briefstimmen briefwahlstimmen urne urnen urnenstimmen wahllokale
    stimmlokale stimmbezirke wahlsprengel sprengel wahlscheine wahlkarten stimmausweise stimmrechtsausweise stimmkuverts
    stimmcouverts unveranderte veranderte panaschierte panaschierstimmen auslandschweizer dichte density booths proxy
    proxies provisional timestamp superficie densidad secciones urnas sufragantes habilitados empadronados densite
    procurations emargements correspondance densita corrispondenza aggiornamento`,
  filler: `name names label labels short abbreviation of the in for per to be and number count electoral political
    grand all available anzahl zahl der im zu und vergebende vergeben bezeichnung kurz wahl innen nombre numero de del
    en y electorales politico general elegir repartir denominacion nom nb nbre libelle du des d a et electorale
    electoraux politique pourvoir nome di da della dei e elettorale complessivo spettanti assegnare denominazione
    national nacional nazionale issued por`,
};

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind as Kind])),
);

/** Headers that mean something other than their single words do. */
const PHRASES: [RegExp, Role][] = [
  [/^votos (a )?candidaturas$/, 'valid'],
  [/^(anzahl|count|absolut[eo]?|abs|assoluti)$/, 'votes'],
  [/^(\w+ )?(non|no) val(id[aeio]s?|ables)$/, 'void'],
  [/\b(per|pro|por|par|je) (seat|sitz|mandat|escano|siege|seggio)$/, 'derived'],
  [/^zu wahlen/, 'seats'],
  [/^(number|numero|nombre)$/, 'code'],
];

/** No party has these in its name, so they say what a header is, whatever else is in it. */
const STATISTIC_STEMS = new RegExp(
  `turn.?out wahlbet beteiligung berechtigt (wahl|stimm)zettel participa[ct]ion$ ^particip$ partecipazione affluenza \\bcenso\\b
  \\babsten[ct]ion astenuti \\belectorate\\b. (registered|eligible).(voters|electors) (?<!non.)\\binscrits\\b \\biscritti\\b
  \\b(non.voters|elettori.(maschi|femmine)|ballots?|stations|precincts|papeletas|mesas|bulletins|bureaux|schede|sezioni)\\b`.replace(
    /\s+/g,
    '|',
  ),
);
const STATIONS = /\b(stations|precincts|mesas|bureaux|sezioni)\b/;
/** These count only alone and with their point: POP is a party, and "Part. Pop." may be one. */
const ABBREVIATIONS: [RegExp, Role][] = (
  [
    ['pop|popul|einw|bev|pob|pobl|hab|ab|abit', 'population'],
    [
      'part|partic|particip|bet|beteil|wahlber|stimmber|abst|astens|ins|insc|inscr|iscr|elect|elett|vot|affl',
      'statistic',
    ],
    ['ung|ungult|inval', 'void'],
    ['gult|expr', 'valid'],
    ['tot', 'total'],
  ] as const
).map(([words, role]) => [new RegExp(`^(${words})\\.( ?\\(?\\d{4}\\)?)?$`), role]);
const TOTAL_WORDS = /^(sub|sous |grand |gesamt)?total[e]?\b|^(gesamt|summe)\b|\b(total|totale|gesamt|insgesamt)$/;
const FOOTNOTE_MARKS = /[¹²³⁰-⁹]+|\[\w{1,2}\]|(?<=\p{L} ?)\d\)$/gu;

/** The strongest kind among a header's words decides: "Total votes" is a total, "Invalid votes" is void. */
const PRECEDENCE: Exclude<Role, 'name'>[] = [
  'counted',
  'percent',
  'derived',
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

/** The known words in one such as "Waehler", "Sitzzahl" or "NUMESCANOS"; any other word stays as it is. */
function knownParts(word: string): string[] {
  const known = [word, word.replace(/([aou])e/g, '$1')].find((spelling) => KINDS.has(spelling));
  if (known) return [known];
  for (let cut = 3; word.length > 6 && cut <= word.length - 2; cut++) {
    const [first, rest] = [word.slice(0, cut), word.slice(cut)];
    if (KINDS.has(first) && (/^\d+$/.test(rest) || ((rest.length > 2 || /nr|id/.test(rest)) && KINDS.has(rest)))) {
      return [first, rest];
    }
  }
  return [word];
}

function wordsOf(text: string): string[] {
  const spaced = text
    .replace(FOOTNOTE_MARKS, ' ')
    .replace(/(\p{Ll})- (\p{Ll})/gu, '$1$2')
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .replace(/%/g, ' pct ');
  return (folded(spaced).match(/[\p{L}\p{N}]+/gu) ?? []).flatMap(knownParts);
}

function roleOfWords(words: string[]): Role {
  const kinds = new Set(words.map((word) => (/^\d+$/.test(word) ? 'filler' : KINDS.get(word))));
  const phrase = words.join(' ');
  const fixed = PHRASES.find(([pattern]) => pattern.test(phrase));
  if (fixed) return fixed[1];
  if (kinds.has('counted') && (kinds.has('percent') || STATIONS.test(phrase))) return 'counted';
  if (STATISTIC_STEMS.test(phrase) && !kinds.has('percent')) return 'statistic';
  if (kinds.has(undefined) && kinds.has('population') && !kinds.has('party')) return 'statistic';
  if (kinds.has(undefined)) return kinds.has('percent') ? 'percent' : TOTAL_WORDS.test(phrase) ? 'total' : 'name';
  if (kinds.has('won') && kinds.has('votes')) kinds.delete('won');
  const role = PRECEDENCE.find((role) => kinds.has(role)) ?? 'name';
  // "Escaños en Blanco" stands in Spanish elections.
  if (role === 'others' && kinds.has('seats')) return 'name';
  // In "A votes" the letter is a party.
  if ((role === 'votes' || role === 'seats') && /^[a-mo-z] | [a-mo-z]$/.test(phrase)) return 'name';
  if (role === 'code' && words.length > 1 && (kinds.has('district') || kinds.has('region') || kinds.has('party'))) {
    return 'statistic';
  }
  if (role !== 'district' && role !== 'region' && role !== 'party') return role;
  if (kinds.has('party') && role !== 'party') return 'name';
  // "District 1" and "List A" are names.
  return /(^| )(\d+|[a-z])$/.test(phrase) ? 'name' : role;
}

export const roleOf = memoized((text: string): Role => {
  if (text === '#') return 'code';
  // MPS, PCT and ANO are parties.
  if (text === 'MPs') return 'seats';
  if (/^(PCT|([A-Z]\.){2,})$/.test(text)) return 'name';
  if (/^(año|\+\/[-−]|±)$/i.test(text)) return 'statistic';
  if (text.length > 80) return 'name';
  const abbreviated = text.includes('.') && ABBREVIATIONS.find(([pattern]) => pattern.test(folded(text)));
  return abbreviated ? abbreviated[1] : roleOfWords(wordsOf(text));
});

/** Where a district or party is expected, words that only head columns are ordinary names. */
export function roleOfName(name: string): Role {
  const role = roleOf(name);
  return ['district', 'region', 'party', 'code'].includes(role) ? 'name' : role;
}

const unaccented = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');
const anyOf = (words: string): RegExp => new RegExp(`^(${words.split(/\s+/).map(unaccented).join('|')})$`, 'u');

const INVALID =
  anyOf(`invalid\\S* ongeldig\\S* ugyldig\\S* ogiltig\\S* ógild\\S* niewazn\\S+ neplatn\\S+ érvénytelen hylätyt mitättömät nule
  geçersiz neveljavn\\S+ nevažeć\\S+ kehtetu\\S* nederīg\\S+ negaliojan\\S+ άκυρα недействител\\S+ недійсн\\S+ неважећ\\S+ 無効票? [无無]效票?`);
const BLANK_OR_OTHER =
  anyOf(`blan[ck]\\w{0,2} bran[ck][oa]s? tyhjät tomme puste prázdn[eé] prazn[ei] biele üres auðir λευκά празни 白票
  others? andre övr övrig\\w* øvrig\\w* overige? anderen? sonstigen? übrigen? muut muud inne inni pozosta\\S+ ostatn\\w+ ostal[ie] citi kiti
  egyéb ou?tr[oa]s autres altr(i|es) altele diğer verstreute λοιπά άλλ(α|οι) други[ех]? прочие інші остали その他 其他
  ins scattering nota никого всех всіх`);
const OF_VOTES =
  /^(ste|sti|vot|g[lł][oa]s|hlas|rost|aan|szav|oy|ψηφ|глас|голос|бюлет|против|проти|не$|подкреп|part|list|[ck]andid|ball|write|e[mn]$)/;

const wordsIn = (name: string): string[] => folded(name).split(/[ /_-]+/);

/** Whether the name speaks of invalid votes, in a language whose other headers are not known. */
export const soundsInvalid = (name: string): boolean => wordsIn(name).some((word) => INVALID.test(word));

/** Blank, invalid or other votes that the vocabulary lacks: `likely` if the name says nothing else. Each could be a party. */
export function soundsLikeNoParty(name: string): 'likely' | 'maybe' | undefined {
  const words = wordsIn(name);
  const isNoParty = (word: string): boolean => INVALID.test(word) || BLANK_OR_OTHER.test(word);
  if (words.length > 3 || !words.some(isNoParty)) return;
  return words.every((word) => isNoParty(word) || OF_VOTES.test(word)) && !/^part/.test(words[0]) ? 'likely' : 'maybe';
}

/** "Seats to fill" or "Grossratssitze": a header that is not known, but speaks of seats. */
export const mentionsSeats = (text: string): boolean =>
  !/blanco$/i.test(text) &&
  wordsOf(text.slice(0, 120)).some((word) => KINDS.get(word) === 'seats' || /sitze$|^mandat/.test(word));

/** Takes "PSOE votes" or "Sitze (SP)" apart. */
export function splitHeader(text: string): { name: string; role: 'votes' | 'seats' } | undefined {
  if (text.length > 120 || /blanco$/i.test(text) || seatsInName(text)) return;
  const last = /^(.+?)[\s_:|/(.-]+(\p{L}+)\)?$/u.exec(text);
  const first = /^(\p{L}+)[\s_:|/.-]+(?:\((.+)\)|(.+))$/u.exec(text);
  const readings = [last && [last[1], last[2]], first && [first[2] ?? first[3], first[1]]];
  for (const [name, word] of readings.filter((pair) => !!pair)) {
    const role = roleOf(word);
    if ((role === 'votes' || role === 'seats') && !/\([^)]*$/.test(name)) return { name, role };
  }
}

/** Takes "Baar (15 Sitze)" apart. */
export function seatsInName(text: string): { name: string; seats: number } | undefined {
  const [, name, seats, word] = (text.length <= 120 && /^(.+?)[ ,:(–-]+(\d{1,5}) (\p{L}+)\)?$/u.exec(text)) || [];
  return name && roleOf(word) === 'seats' ? { name, seats: Number(seats) } : undefined;
}

export const isAcronym = (name: string): boolean => /^[A-Z.]{1,4}$/.test(name);

/** "Of which postal" may be a part of the line before it, or one of the parties under "Valid votes". */
export const isPartOfAnother = (name: string): boolean =>
  /^\W*(of which|thereof|davon|darunter|de los (cuales|que)|dont|di cui)\b/i.test(name);

/** The start of a line about the source or the export. */
export const isSourceLine = (text: string): boolean =>
  /^©|^(sources?|notes?|updated|exported|as of|quellen?|hinweis|anmerkung|stand|fuente|notas?|actualizado|remarque|fonte)\s*(:|$)/.test(
    folded(text.slice(0, 200)),
  );

/** The start of a footnote, a comment or a line about the source. */
export const isNote = (text: string): boolean =>
  /^([*†‡#](?!\p{L})|\(\d\)|\d\)|\[\d\])|:$/u.test(text) || isSourceLine(text);
