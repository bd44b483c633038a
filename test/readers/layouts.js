// One made-up election in the layouts of many offices. Each comes with the settings that read it, if it needs any.
const VOTES = { Nord: [5213, 3187, 1409], Mitte: [2741, 4329, 1873], Syd: [6107, 2953, 3319] };
const WON = { Nord: [2, 1, 1], Mitte: [1, 1, 1], Syd: [3, 1, 1] };
const PARTIES = ['Anker', 'Birke', 'Chor'];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const share = (votes, total) => ((100 * votes) / total).toFixed(1).replace('.', ',');

const DISTRICTS = Object.entries(VOTES).map(([name, votes], at) => {
  const [won, total] = [WON[name], sum(votes)];
  const towns = [
    ['by', votes.map((own) => own - 700)],
    ['vik', [433, 433, 433]],
    ['dal', [267, 267, 267]],
  ].map(([end, own]) => [name + end, own]);
  return {
    name,
    at,
    votes,
    won,
    total,
    towns,
    seats: sum(won),
    shares: votes.map((own) => share(own, total)),
    other: votes.map((own) => own + 311),
  };
});

export const EXPECTED = {
  districts: DISTRICTS.map(({ name, seats, votes }) => ({
    name,
    seats,
    votes: Object.fromEntries(PARTIES.map((party, at) => [party, votes[at]])),
  })),
};

const text = (header, rows) => [header, ...rows.map((row) => row.flat(2).join(';')), ''].join('\n');
const zip = (...lists) => lists[0].map((_, at) => lists.map((list) => list[at]));

/** `rowsOf` gives the rows for one district, party or list. */
export const byDistrict = (header, rowsOf) => text(header, DISTRICTS.flatMap(rowsOf));
const byParty = (header, rowsOf) =>
  text(
    header,
    PARTIES.flatMap((name, at) =>
      rowsOf({
        name,
        ...Object.fromEntries(
          ['votes', 'won', 'shares', 'other'].map((key) => [key, DISTRICTS.map((own) => own[key][at])]),
        ),
      }),
    ),
  );
export const byList = (header, rowsOf) =>
  text(
    header,
    DISTRICTS.flatMap((d) => PARTIES.flatMap((party, at) => rowsOf(d, party, d.votes[at], at))),
  );

const P = PARTIES.join(';');
const suffixed = (first, second) =>
  byDistrict(`District;Seats;${PARTIES.map((party) => `${party}${first};${party}${second}`).join(';')}`, (d) => [
    [d.name, d.seats, zip(d.other, d.votes)],
  ]);
const ranked = (d, cellsOf) =>
  [0, 1, 2].map((place) => (place + d.at) % 3).map((at, place) => cellsOf(PARTIES[at], d.votes[at], place));
export const TOWNS = byDistrict(`District;Kommun;Seats;${P}`, (d) =>
  d.towns.map(([town, votes]) => [d.name, town, d.seats, votes]),
);
const withSubtotals = (labelOf) =>
  byDistrict(`District;Kommun;Seats;${P}`, (d) =>
    [[labelOf(d), d.votes], ...d.towns].map(([town, votes]) => [d.name, town, d.seats, votes]),
  );

const withCity = ({ name, votes, towns: [, ward, rest] }) => [
  rest,
  [`${name}stad`, votes.map((own) => own - 267)],
  [`${name}by`, votes.map((own) => own - 700)],
  ward,
];

/** Read as they are. */
export const PLAIN = {
  'shares and seats under each party, in Czech': byDistrict(
    ';;Anker;;;Birke;;;Chor;;\nDistrict;Seats' + ';hlasy;podíl;křesla'.repeat(3),
    (d) => [[d.name, d.seats, zip(d.votes, d.shares, d.won)]],
  ),
  'figures under each party’s name as a heading': byParty('Party;Nord;Mitte;Syd', (p) => [
    [p.name],
    ['Votes', p.votes],
    ['%', p.shares],
    ['Seats', p.won],
  ]),
  'shares and seats in the rows below each party': byParty('Party;Nord;Mitte;Syd', (p) => [
    [p.name, p.votes],
    ['%', p.shares],
    ['Seats', p.won],
  ]),
  'a row of shares below each district': byDistrict(`District;;Seats;${P}`, (d) => [
    [d.name, 'Votes', d.seats, d.votes],
    ['', '%', '', d.shares],
  ]),
  'parties under a header that begins like the word': byList(
    'District;Navn;Seats;Partinavn;Votes',
    (d, party, votes) => [[d.name, d.name, d.seats, party, votes]],
  ),
  'numbered groups along a row': byDistrict('Dept;Seats;Liste 1;Voix 1;Liste 2;Voix 2;Liste 3;Voix 3', (d) => [
    [d.name, d.seats, ranked(d, (party, votes) => [party, votes])],
  ]),
  'groups under one set of Dutch headers': byDistrict('Kring;Seats;Nr;Lijst;Stemmen;Aandeel', (d) => [
    [d.name, d.seats, ranked(d, (party, votes, place) => [place + 1, party, votes, share(votes, d.total)])],
  ]),
  'groups that begin with the votes': byDistrict('District;Seats;Votes;Party;;;;', (d) => [
    [d.name, d.seats, ranked(d, (party, votes) => [votes, party])],
  ]),
};

/** Read as they are, with a warning that names what was left out or guessed. */
export const WARNED = {
  'Finnish statistics before the parties, and their sum after': [
    byDistrict(`Vaalipiiri;Seats;Äänioikeutetut;Äänestäneet;${P};Yhteensä`, (d) => [
      [d.name, d.seats, 2 * d.total - 700 * d.at, d.total + 131, d.votes, d.total],
    ]),
    /not “Äänioikeutetut”, “Äänestäneet”/,
  ],
  'Polish statistics in rows': [
    byParty(
      [
        'Party;Nord;Mitte;Syd',
        'Seats;4;3;5',
        'Uprawnieni;19615;17883;24755',
        'Karty;9910;9044;12480',
        'Razem;9809;8943;12379',
      ].join('\n'),
      (p) => [[p.name, p.votes]],
    ),
    /not “Uprawnieni”, “Karty”/,
  ],
  'ballots that are the sum of valid and other ones': [
    byDistrict(`District;Seats;Oikeutetut;Liput;Pilatut;Vajaat;Hyväksytyt;${P}`, (d) => [
      [d.name, d.seats, 2 * d.total - 700 * d.at, d.total + 208 + d.at, 131, 77 + d.at, d.total, d.votes],
    ]),
    /^“Hyväksytyt” is the sum of “Anker” to “Chor”/,
  ],
  'three rows for a party, in Dutch': [
    byParty('Party;Gegeven;Nord;Mitte;Syd', (p) => [
      [p.name, 'aandeel', p.shares],
      [p.name, 'stemmen', p.votes],
      [p.name, 'zetels', p.won],
    ]),
    /^“zetels” was read as the seats/,
  ],
};

/** Refused, with advice that leads to these settings. */
export const ADVISED = {
  'an electorate beside the sum': [
    byDistrict(`District;Seats;Kiesgerechtigden;Totaal;${P}`, (d) => [
      [d.name, d.seats, 2 * d.total - 700 * d.at, d.total, d.votes],
    ]),
    { ignore: ['Kiesgerechtigden'] },
  ],
  'statistics after the parties': [
    byDistrict(`District;Seats;Kokku;${P};Valijaid;Kehtetud`, (d) => [
      [d.name, d.seats, d.total, d.votes, 2 * d.total - 700 * d.at, 131],
    ]),
    { ignore: ['Valijaid', 'Kehtetud'] },
  ],
  'electors and ballots without a sum': [
    byDistrict(`District;Seats;Uprawnieni;Karty;${P}`, (d) => [
      [d.name, d.seats, Math.round(1.43 * d.total), d.total + 131, d.votes],
    ]),
    { ignore: ['Uprawnieni', 'Karty'] },
  ],
  'blank and invalid votes in Dutch': [
    byDistrict(`District;Seats;${P};Blanco stemmen;Ongeldig`, (d) => [[d.name, d.seats, d.votes, 211 + 7 * d.at, 97]]),
    { ignore: ['Blanco stemmen', 'Ongeldig'] },
  ],
  'two years under each party': [
    byDistrict('Kreis;Sitze;Anker;;Birke;;Chor;\n;' + ';2027;2031'.repeat(3), (d) => [
      [d.name, d.seats, zip(d.other, d.votes)],
    ]),
    { figure: ['2031'] },
  ],
  'each party written over both its figures': [
    byDistrict('Kreis;Sitze;Anker;Anker;Birke;Birke;Chor;Chor\n;' + ';persoon;lijst'.repeat(3), (d) => [
      [d.name, d.seats, zip(d.other, d.votes)],
    ]),
    { figure: ['lijst'] },
  ],
  'two headers that both say votes': [
    byDistrict('Kreis;Sitze;Anker;;Birke;;Chor;\n;' + ';Votes 2027;Votes 2031'.repeat(3), (d) => [
      [d.name, d.seats, zip(d.other, d.votes)],
    ]),
    { figure: ['Votes 2031'] },
  ],
  'a block for each ballot': [
    byDistrict(`;;Egyéni;;;Listák;;\nDistrict;Seats;${P};${P}`, (d) => [[d.name, d.seats, d.other, d.votes]]),
    { figure: ['Listák'] },
  ],
  'ballots above number and share': [
    byDistrict(
      [
        'Kreis;Sitze;Anker;;;;Birke;;;;Chor;;;',
        ';' + ';Erststimmen;;Zweitstimmen;'.repeat(3),
        ';' + ';Anzahl;%'.repeat(6),
      ].join('\n'),
      (d) => [[d.name, d.seats, zip(d.other, d.shares, d.votes, d.shares)]],
    ),
    { figure: ['Zweitstimmen'] },
  ],
  'a suffix in brackets': [suffixed(' (local vote)', ' (list vote)'), { figure: ['list vote'] }],
  'a suffix before “votes”': [suffixed(' local votes', ' list votes'), { figure: ['list votes'] }],
  'a suffix of one letter': [suffixed('.e', '.z'), { figure: ['z'] }],
  'a digit straight after the name': [suffixed('1', '2'), { figure: ['2'] }],
  'a suffix in rows': [
    byParty('Party;Nord;Mitte;Syd\nSeats;4;3;5', (p) => [
      [`${p.name} 2027`, p.other],
      [`${p.name} 2031`, p.votes],
    ]),
    { figure: ['2031'] },
  ],
  'two ballots beside merged names': [
    byParty('Partei;;Nord;Mitte;Syd\nSitze;;4;3;5', (p) => [
      [p.name, 'Erst', p.other],
      ['', 'Zweit', p.votes],
    ]),
    { figure: ['Zweit'] },
  ],
  'two ballots, by number': [
    byList('Wahlkreis;Sitze;Stimme;Partei;Anzahl', (d, party, votes) => [
      [d.name, d.seats, 1, party, votes + 9],
      [d.name, d.seats, 2, party, votes],
    ]),
    { where: ['Stimme=2'] },
  ],
  'two years, a row for each': [
    byDistrict(`År;District;Seats;${P}`, (d) => [
      [2027, d.name, d.seats, d.other],
      [2031, d.name, d.seats, d.votes],
    ]),
    { where: ['År=2031'] },
  ],
  'districts and their towns under one header': [
    byDistrict(`Niveau;Constituency;Seats;${P}`, (d) => d.towns.map(([town, votes]) => ['gemeente', town, 0, votes])) +
      byDistrict('', (d) => [['kring', d.name, d.seats, d.votes]]).trimStart(),
    { where: ['Niveau=kring'] },
  ],
  'towns under headers in another language': [
    TOWNS.replace('District', 'Valkrets'),
    { districtColumn: 'Valkrets', sum: true },
  ],
  'polling districts beside constituencies': [
    TOWNS.replace('District;Kommun', 'Wahlkreis;Wahlbezirk'),
    { districtColumn: 'Wahlkreis', sum: true },
  ],
  'lists by municipality, in districts under an unknown header': [
    byList('Kring;Gemeinde;Sitze;Partei;Stimmen', (d, party, _, at) =>
      d.towns.map(([town, votes]) => [d.name, town, d.seats, party, votes[at]]),
    ),
    { districtColumn: 'Kring', sum: true },
  ],
  'a city and its wards': [
    byDistrict(`District;Kommun;Seats;${P}`, (d) => withCity(d).map(([town, votes]) => [d.name, town, d.seats, votes])),
    { sum: true, ignore: ['row 3', 'row 7', 'row 11'] },
  ],
  'a city and its wards, with a row per list': [
    byList('District;Kommun;Seats;Party;Votes', (d, party, _, at) =>
      withCity(d).map(([town, votes]) => [d.name, town, d.seats, party, votes[at]]),
    ),
    { sum: true, ignore: ['Nordstad', 'Mittestad', 'Sydstad'] },
  ],
  'turnout in each town': [
    byDistrict(`District;Kommun;Seats;${P};Opkomst`, (d) =>
      d.towns.map(([town, votes], at) => [d.name, town, d.seats, votes, `${71 - at - d.at},4`]),
    ),
    { sum: true, ignore: ['Opkomst'] },
  ],
  'votes and seats by prefix, in Finnish': [
    byDistrict(`Piiri;Paikat;${PARTIES.map((party) => `Äänet ${party};Paikat ${party}`).join(';')}`, (d) => [
      [d.name, d.seats, zip(d.votes, d.won)],
    ]),
    { seatsColumn: 'Paikat', figure: ['Äänet'] },
  ],
  'electors beside ballots, where turnout varies': [
    byDistrict(`District;Seats;Uprawnieni;Karty;${P}`, (d) => [
      [d.name, d.seats, Math.round((1.2 + 0.4 * d.at) * d.total), d.total + 131, d.votes],
    ]),
    { ignore: ['Uprawnieni', 'Karty'] },
  ],
  'a prefix in another language': [
    byDistrict(`District;Seats;${PARTIES.map((party) => `Henkilö ${party};Lista ${party}`).join(';')}`, (d) => [
      [d.name, d.seats, zip(d.other, d.votes)],
    ]),
    { figure: ['Lista'] },
  ],
  'two ballots in rows, in another language': [
    byDistrict(`Piiri;Seats;Taso;${P}`, (d) => [
      [d.name, d.seats, 'Henkilö', d.other],
      [d.name, d.seats, 'Puolue', d.votes],
    ]),
    { where: ['Taso=Puolue'] },
  ],
  'blocks of ballots with different lists': [
    byDistrict(`;;Egyéni;;Listák;;\nDistrict;Seats;Anker;Dorn;${P}`, (d) => [
      [d.name, d.seats, d.other.slice(1), d.votes],
    ]),
    { figure: ['Listák'] },
  ],
  'invalid and blank votes in Greek': [
    byDistrict(`District;Seats;${P};Άκυρα;Λευκά`, (d) => [[d.name, d.seats, d.votes, 211 + 7 * d.at, 197 - d.at]]),
    { ignore: ['Άκυρα', 'Λευκά'] },
  ],
  'votes from abroad, without seats': [
    byDistrict(`District;Seats;${P}`, (d) => [[d.name, d.seats, d.votes]]) + 'Utland;;211;143;97\n',
    { ignore: ['Utland'] },
  ],
  'a row for each town': [TOWNS, { sum: true }],
  'towns under merged names, with totals': [
    byDistrict(`District;Kommun;Seats;${P}`, (d) => [
      ...d.towns.map(([town, votes], at) => [at ? '' : d.name, town, at ? '' : d.seats, votes]),
      ['', 'Total', '', d.votes],
    ]),
    { sum: true },
  ],
  'towns with a total in Finnish': [withSubtotals(() => 'Yhteensä'), { where: ['Kommun=Yhteensä'] }],
  'towns with a total under the district’s name': [
    withSubtotals((d) => d.name),
    { sum: true, ignore: ['row 2', 'row 6', 'row 10'] },
  ],
  'several lists of a party': [
    byList('District;Seats;Party;List;Votes', (d, party, votes) => [
      [d.name, d.seats, party, `Young ${party}`, 9],
      [d.name, d.seats, party, party, votes - 9],
    ]),
    { partyColumn: 'Party', sum: true },
  ],
  'candidates with their own votes': [
    byList('District;Seats;Party;Candidate;Votes', (d, party, votes) => [
      [d.name, d.seats, party, `Ann ${party}`, 9],
      [d.name, d.seats, party, `Bo ${party}`, votes - 9],
    ]),
    { candidateColumn: 'Candidate' },
  ],
  'marks for lists that did not stand': [
    byDistrict(`District;Seats;${P};Dorn`, (d) => [[d.name, d.seats, d.votes, ['n.p.', 0, '*'][d.at]]]),
    { emptyMark: ['n.p.', '*'] },
  ],
};
