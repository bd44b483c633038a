// Aragón 2004 as people lay it out. Figures other than its votes and seats are made up.
export const ROW_PER_DISTRICT = {
  'English, with a title, a total row and footnotes': `
    General election 2004: Aragón,,,,,
    ,,,,,
    Constituency,Seats,PSOE,PP,CHA,Total
    Huesca,3,"61,500","50,493","8,629","120,622"
    Teruel,3,"36,152","35,920","4,463","76,535"
    Zaragoza,7,"224,776","198,480","81,160","504,416"
    TOTAL,13,"322,428","284,893","94,252","701,573"
    ,,,,,
    "Source: Interior Ministry, 2004",,,,,
    * Final results,,,,,`,
  'German, with electors, turnout and a share after each party': `
    Wahlkreis;Stimmberechtigte;Stimmbeteiligung;Sitze;PSOE;in %;PP;in %;CHA;in %
    Huesca;176.000;77,2;3;61.500;51,0;50.493;41,9;8.629;7,2
    Teruel;116.000;76,5;3;36.152;47,2;35.920;46,9;4.463;5,8
    Zaragoza;727.000;77,0;7;224.776;44,6;198.480;39,3;81.160;16,1`,
  'German, with a number for each district and the state as total': `
    Nr.;Wahlkreis;Mandate;Wahlberechtigte;Wähler/-innen;Ungültige Stimmen;Gültige Stimmen;PSOE;PP;CHA
    01;Huesca;3;176000;121500;878;120622;61500;50493;8629
    02;Teruel;3;116000;77000;465;76535;36152;35920;4463
    03;Zaragoza;7;727000;507000;2584;504416;224776;198480;81160
    99;Land Aragonien;13;1019000;705500;3927;701573;322428;284893;94252`,
  'Swiss, with apostrophes, a BFS number and the canton first': `
    BFS-Nr.\tGemeinde\tAnzahl Sitze\tPSOE\tPP\tCHA
    \tKanton Total\t13\t322'428\t284'893\t94'252
    1701\tHuesca\t3\t61'500\t50'493\t8'629
    1702\tTeruel\t3\t36'152\t35'920\t4'463
    1703\tZaragoza\t7\t224'776\t198'480\t81'160`,
  'Swiss, with ballots of every kind': `
    Wahlkreis;Zu vergebende Sitze;Eingegangene Wahlzettel;Leere Wahlzettel;Ungültige Wahlzettel;Unveränderte Wahlzettel;Veränderte Wahlzettel;Leere Stimmen;PSOE;PP;CHA
    Huesca;3;41000;12;80;20000;20908;2102;61500;50493;8629
    Teruel;3;26000;10;50;12000;13940;1285;36152;35920;4463
    Zaragoza;7;74000;33;200;30000;43767;11953;224776;198480;81160`,
  'French, with narrow spaces and the usual counts': `
    Circonscription;Sièges à pourvoir;Inscrits;Abstentions;Votants;Blancs;Nuls;Exprimés;PSOE;PP;CHA
    Huesca;3;176\u202f000;54\u202f500;121\u202f500;500;378;120\u202f622;61\u202f500;50\u202f493;8\u202f629
    Teruel;3;116\u202f000;39\u202f000;77\u202f000;300;165;76\u202f535;36\u202f152;35\u202f920;4\u202f463
    Zaragoza;7;727\u00a0000;220 000;507 000;2 000;584;504 416;224 776;198 480;81 160`,
  'French, with the ministry’s abbreviations': `
    Code du département;Libellé du département;Nb de sièges;Inscrits;% Abs/Ins;% Vot/Ins;Blancs et nuls;PSOE;PP;CHA
    22;Huesca;3;176000;30,97;69,03;878;61500;50493;8629
    44;Teruel;3;116000;33,62;66,38;465;36152;35920;4463
    50;Zaragoza;7;727000;30,26;69,74;2584;224776;198480;81160`,
  'Italian, in capitals': `
    CIRCOSCRIZIONE;SEGGI SPETTANTI;ELETTORI;VOTANTI;SCHEDE BIANCHE;SCHEDE NON VALIDE;PSOE;PP;CHA;TOTALE VOTI VALIDI
    Huesca;3;176.000;121.500;500;878;61.500;50.493;8.629;120.622
    Teruel;3;116.000;77.000;300;465;36.152;35.920;4.463;76.535
    Zaragoza;7;727.000;507.000;2.000;2.584;224.776;198.480;81.160;504.416
    TOTALE;13;1.019.000;705.500;2.800;3.927;322.428;284.893;94.252;701.573`,
  'Spanish, with the community, a census and four digits ungrouped': `
    Comunidad;Provincia;Nº de escaños;Censo;Participación (%);Abstención;Votos nulos;PSOE;PP;CHA
    Aragón;Huesca;3;176.000;69,03%;54.500;878;61.500;50.493;8629
    Aragón;Teruel;3;116.000;66,38%;39.000;465;36.152;35.920;4463
    Aragón;Zaragoza;7;727.000;69,74%;220.000;2584;224.776;198.480;81.160
    Total Aragón;;13;1.019.000;69,23%;313.500;3927;322.428;284.893;94.252`,
  'Spanish, with the seats to be elected last': `
    Provincia;PSOE;PP;CHA;Diputados a elegir
    Huesca;61500;50493;8629;3
    Teruel;36152;35920;4463;3
    Zaragoza;224776;198480;81160;7`,
  'Swiss, with headers that are only partly known': `
    Amtei;Grossratssitze;Ständige Wohnbevölkerung;Anzahl Gemeinden;PSOE;PP;CHA
    Huesca;3;211000;202;61500;50493;8629
    Teruel;3;139000;236;36152;35920;4463
    Zaragoza;7;880000;292;224776;198480;81160`,
  'with a sep= line and padded names': `
    sep=;
    District ; Seats ; PSOE ; PP ; CHA
    Huesca   ; 3     ; 61500 ; 50493 ; 8629
    Teruel\u00a0; 3  ; 36152 ; 35920 ; 4463
    Zaragoza ; 7     ; 224776 ; 198480 ; 81160`,
  'with an empty first column, and empty rows between': `
    ,,,,,
    ,District,Seats,PSOE,PP,CHA
    ,Huesca,3,61500,50493,8629
    ,,,,,
    ,Teruel,3,36152,35920,4463

    ,Zaragoza,7,224776,198480,81160`,
  'with an empty corner': `
    ,Seats,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Zaragoza,7,224776,198480,81160`,
  'from pandas, with its index and floats': `
    ,district,seats,PSOE,PP,CHA
    0,Huesca,3.0,61500.0,50493.0,8629.0
    1,Teruel,3.0,36152.0,35920.0,4463.0
    2,Zaragoza,7.0,224776.0,198480.0,81160.0`,
  'from R’s write.csv': `
    "","district","seats","PSOE","PP","CHA"
    "1","Huesca",3,61500,50493,8629
    "2","Teruel",3,36152,35920,4463
    "3","Zaragoza",7,224776,198480,81160`,
  'from R’s write.table, whose header is one field short': `
    "seats"\t"PSOE"\t"PP"\t"CHA"
    "Huesca"\t3\t61500\t50493\t8629
    "Teruel"\t3\t36152\t35920\t4463
    "Zaragoza"\t7\t224776\t198480\t81160`,
  'from a database': `
    district_id,district_name,num_seats,votes_PSOE,votes_PP,votes_CHA,total_votes,updated_at
    22,Huesca,3,61500,50493,8629,120622,2004-03-15 01:00:00
    44,Teruel,3,36152,35920,4463,76535,2004-03-15 01:00:00
    50,Zaragoza,7,224776,198480,81160,504416,2004-03-15 01:10:00`,
  'a Markdown table': `
    | District | Seats |    PSOE |      PP |    CHA |
    | :------- | ----: | ------: | ------: | -----: |
    | Huesca   |     3 |  61,500 |  50,493 |  8,629 |
    | Teruel   |     3 |  36,152 |  35,920 |  4,463 |
    | Zaragoza |     7 | 224,776 | 198,480 | 81,160 |
    | **Total** |   13 | 322,428 | 284,893 | 94,252 |`,
  'columns lined up with spaces': `
    District  Seats    PSOE      PP    CHA
    Huesca        3   61500   50493   8629
    Teruel        3   36152   35920   4463
    Zaragoza      7  224776  198480  81160`,
  'with the winner and a note in each row': `
    District,Seats,PSOE,PP,CHA,Winner,Notes
    Huesca,3,61500,50493,8629,PSOE,
    Teruel,3,36152,35920,4463,PSOE,recount asked for
    Zaragoza,7,224776,198480,81160,PSOE,`,
  'with each party’s share in its own column': `
    District,Seats,PSOE,PSOE %,PP,PP %,CHA,CHA %,Turnout
    Huesca,3,61500,51.0,50493,41.9,8629,7.2,0.772
    Teruel,3,36152,47.2,35920,46.9,4463,5.8,0.765
    Zaragoza,7,224776,44.6,198480,39.3,81160,16.1,0.77`,
  'with parties above Votes and %': `
    District,Seats,PSOE,,PP,,CHA,
    ,,Votes,%,Votes,%,Votes,%
    Huesca,3,61500,51.0,50493,41.9,8629,7.2
    Teruel,3,36152,47.2,35920,46.9,4463,5.8
    Zaragoza,7,224776,44.6,198480,39.3,81160,16.1`,
  'with parties above Anzahl and %, as German offices print it': `
    Wahlkreis;Sitze;Gültige Stimmen;;PSOE;;PP;;CHA;
    ;;Anzahl;%;Anzahl;%;Anzahl;%;Anzahl;%
    Huesca;3;120622;99,3;61500;51,0;50493;41,9;8629;7,2
    Teruel;3;76535;99,4;36152;47,2;35920;46,9;4463;5,8
    Zaragoza;7;504416;99,5;224776;44,6;198480;39,3;81160;16,1`,
  'with parties above absolut and in %': `
    ;;PSOE;;PP;;CHA;
    Wahlkreis;Sitze;absolut;in %;absolut;in %;absolut;in %
    Huesca;3;61500;51,0;50493;41,9;8629;7,2
    Teruel;3;36152;47,2;35920;46,9;4463;5,8
    Zaragoza;7;224776;44,6;198480;39,3;81160;16,1`,
  'with Votes above the parties': `
    District,Seats,Votes,,
    ,,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Zaragoza,7,224776,198480,81160`,
  'with Votes above each party': `
    District,Seats,Votes,Votes,Votes
    ,,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Zaragoza,7,224776,198480,81160`,
  'with a total whose formula takes in the seats': `
    District,Seats,PSOE,PP,CHA,Total
    Huesca,3,61500,50493,8629,120625
    Teruel,3,36152,35920,4463,76538
    Zaragoza,7,224776,198480,81160,504423`,
  'with a block of votes and a block of shares': `
    ;;Stimmen;;;Anteil in %;;
    Wahlkreis;Sitze;PSOE;PP;CHA;PSOE;PP;CHA
    Huesca;3;61500;50493;8629;51,0;41,9;7,2
    Teruel;3;36152;35920;4463;47,2;46,9;5,8
    Zaragoza;7;224776;198480;81160;44,6;39,3;16,1`,
  'with a block of votes and a block of seats': `
    ,Votes,,,Seats,,
    District,PSOE,PP,CHA,PSOE,PP,CHA
    Huesca,61500,50493,8629,2,1,0
    Teruel,36152,35920,4463,2,1,0
    Zaragoza,224776,198480,81160,3,3,1`,
  'with the seats won, and none for the district': `
    Provincia;PSOE;;PP;;CHA;
    ;Votos;Escaños;Votos;Escaños;Votos;Escaños
    Huesca;61500;2;50493;1;8629;0
    Teruel;36152;2;35920;1;4463;0
    Zaragoza;224776;3;198480;3;81160;1`,
  'with votes and seats named in one row': `
    District,PSOE votes,PSOE seats,PP votes,PP seats,CHA votes,CHA seats,Total seats
    Huesca,61500,2,50493,1,8629,0,3
    Teruel,36152,2,35920,1,4463,0,3
    Zaragoza,224776,3,198480,3,81160,1,7`,
  'with list numbers above the parties': `
    ;;Liste 1;Liste 2;Liste 3
    Wahlkreis;Sitze;PSOE;PP;CHA
    Huesca;3;61500;50493;8629
    Teruel;3;36152;35920;4463
    Zaragoza;7;224776;198480;81160`,
  'with the columns numbered under the header': `
    Wahlkreis;Sitze;PSOE;PP;CHA
    1;2;3;4;5
    Huesca;3;61500;50493;8629
    Teruel;3;36152;35920;4463
    Zaragoza;7;224776;198480;81160`,
  'with line breaks in the headers': `
    "Wahl-\nkreis";"Anzahl\nSitze";"Wahl-\nberechtigte";"Gültige\nStimmen";PSOE;PP;CHA
    Huesca;3;176000;120622;61500;50493;8629
    Teruel;3;116000;76535;36152;35920;4463
    Zaragoza;7;727000;504416;224776;198480;81160`,
  'with an unlabelled total, shares and seats below': `
    District,Seats,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Zaragoza,7,224776,198480,81160
    ,13,322428,284893,94252
    Share,,46.0%,40.6%,13.4%`,
  'with the region as its total': `
    District,Seats,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Zaragoza,7,224776,198480,81160
    Aragón,13,322428,284893,94252`,
  'with facts above the table': `
    Election;Congress
    Date;14.03.2004
    Seats;13
    Turnout;77,0%

    District;Seats;PSOE;PP;CHA
    Huesca;3;61500;50493;8629
    Teruel;3;36152;35920;4463
    Zaragoza;7;224776;198480;81160`,
  'with facts below the table': `
    Wahlkreis;Sitze;PSOE;PP;CHA
    Huesca;3;61500;50493;8629
    Teruel;3;36152;35920;4463
    Zaragoza;7;224776;198480;81160

    Stand;14.03.2004
    1) ohne Briefwahl
    © Statistisches Amt;2004`,
  'with comments, and a sign after the last field': `
    # Aragón, 14 March 2004
    # votes, not shares
    district;seats;PSOE;PP;CHA;
    Huesca;3;61500;50493;8629;
    Teruel;3;36152;35920;4463;
    Zaragoza;7;224776;198480;81160;`,
  'with the header again after a page break': `
    District,Seats,PSOE,PP,CHA
    Huesca,3,61500,50493,8629
    Teruel,3,36152,35920,4463
    Page 2,,,,
    District,Seats,PSOE,PP,CHA
    Zaragoza,7,224776,198480,81160`,
  'with footnote marks on its headers': `
    District¹,Seats*,Electorate[a],Total votes²,PSOE,PP,CHA
    Huesca,3,176000,120622,61500,50493,8629
    Teruel,3,116000,76535,36152,35920,4463
    Zaragoza,7,727000,504416,224776,198480,81160`,
  'with polling stations, postal votes and a lead': `
    Riding,MPs,Polling stations,Postal votes,Votes cast,Rejected ballots,PSOE,PP,CHA,Lead,Swing
    Huesca,3,390,4100,121500,878,61500,50493,8629,11007,+4.1
    Teruel,3,330,2900,77000,465,36152,35920,4463,232,-1.2
    Zaragoza,7,1100,15000,507000,2584,224776,198480,81160,26296,+8.0`,
  'with every row in quotes, as Excel saves a file that it opened in one column': `
    "district,seats,PSOE,PP,CHA"
    "Huesca,3,61500,50493,8629"
    "Teruel,3,36152,35920,4463"
    "Zaragoza,7,224776,198480,81160"`,
  'with numbers guarded as ="…"': `
    District,Seats,PSOE,PP,CHA
    Huesca,="3",="61500",="50493",="8629"
    Teruel,="3",="36152",="35920",="4463"
    Zaragoza,="7",="224776",="198480",="81160"`,
  'a pivot table': `
    Sum of Votes,,Column Labels,,,
    Row Labels,Seats,PSOE,PP,CHA,Grand Total
    Huesca,3,61500,50493,8629,120622
    Teruel,3,36152,35920,4463,76535
    Zaragoza,7,224776,198480,81160,504416
    Grand Total,13,322428,284893,94252,701573`,
  'with umlauts and tildes spelt out': `
    Wahlkreis;Sitze;Waehler;Gueltige;Ungueltige;Bevoelkerung;PSOE;PP;CHA
    Huesca;3;121500;120622;878;211000;61500;50493;8629
    Teruel;3;77000;76535;465;139000;36152;35920;4463
    Zaragoza;7;507000;504416;2584;880000;224776;198480;81160`,
  'with headers run together': `
    CODPROV;PROVINCIA;NUMESCANOS;TOTALVOTOS;VOTOSNULOS;PSOE;PP;CHA
    22;Huesca;3;120622;878;61500;50493;8629
    44;Teruel;3;76535;465;36152;35920;4463
    50;Zaragoza;7;504416;2584;224776;198480;81160`,
};

export const ROW_PER_PARTY = {
  'German, with the seats last and totals': `
    Partei;Huesca;Teruel;Zaragoza;Total
    PSOE;61.500;36.152;224.776;322.428
    PP;50.493;35.920;198.480;284.893
    CHA;8.629;4.463;81.160;94.252
    Total;120.622;76.535;504.416;701.573
    Sitze;3;3;7;13`,
  'Swiss, with list numbers and counts': `
    Nr.;Liste;Huesca;Teruel;Zaragoza;Kanton
    ;Anzahl Sitze;3;3;7;13
    ;Stimmberechtigte;176000;116000;727000;1019000
    ;Wahlbeteiligung;69.0%;66.4%;69.7%;69.2%
    1;PSOE;61500;36152;224776;322428
    2;PP;50493;35920;198480;284893
    3;CHA;8629;4463;81160;94252`,
  'French, with an empty corner': `
    ;Huesca;Teruel;Zaragoza
    Sièges;3;3;7
    PSOE;61 500;36 152;224 776
    PP;50 493;35 920;198 480
    CHA;8 629;4 463;81 160`,
  'turned over, with District still in the corner': `
    District,Huesca,Teruel,Zaragoza
    Seats,3,3,7
    PSOE,61500,36152,224776
    PP,50493,35920,198480
    CHA,8629,4463,81160`,
  'with both words in the corner': `
    Partido / Provincia;Huesca;Teruel;Zaragoza;Total;%
    Escaños;3;3;7;13;
    PSOE;61500;36152;224776;322428;46,0
    PP;50493;35920;198480;284893;40,6
    CHA;8629;4463;81160;94252;13,4`,
  'with the seats above the districts': `
    Seggi;3;3;7
    Lista;Huesca;Teruel;Zaragoza
    PSOE;61500;36152;224776
    PP;50493;35920;198480
    CHA;8629;4463;81160`,
  'with the seats in the headers': `
    Party,Huesca (3 seats),Teruel (3 seats),Zaragoza (7 seats)
    PSOE,61500,36152,224776
    PP,50493,35920,198480
    CHA,8629,4463,81160`,
  'with districts above Votes, % and Seats': `
    Party,Huesca,,,Teruel,,,Zaragoza,,
    ,Votes,%,Seats,Votes,%,Seats,Votes,%,Seats
    PSOE,61500,51.0,2,36152,47.2,2,224776,44.6,3
    PP,50493,41.9,1,35920,46.9,1,198480,39.3,3
    CHA,8629,7.2,0,4463,5.8,0,81160,16.1,1
    Total,120622,100,3,76535,100,3,504416,100,7`,
  'with abbreviations and full names': `
    Siglas;Candidatura;Huesca;Teruel;Zaragoza
    PSOE;Partido Socialista Obrero Español;61500;36152;224776
    PP;Partido Popular;50493;35920;198480
    CHA;Chunta Aragonesista;8629;4463;81160
    Escaños;;3;3;7`,
};

const LISTS = [
  ['Huesca', 3, 'PSOE', 61500, 2],
  ['Huesca', 3, 'PP', 50493, 1],
  ['Huesca', 3, 'CHA', 8629, 0],
  ['Teruel', 3, 'PSOE', 36152, 2],
  ['Teruel', 3, 'PP', 35920, 1],
  ['Teruel', 3, 'CHA', 4463, 0],
  ['Zaragoza', 7, 'PSOE', 224776, 3],
  ['Zaragoza', 7, 'PP', 198480, 3],
  ['Zaragoza', 7, 'CHA', 81160, 1],
].map(([district, seats, party, votes, won], at) => ({ district, seats, party, votes, won, rank: at % 3, at }));
const TOTALS = { Huesca: 120622, Teruel: 76535, Zaragoza: 504416 };
const lists = (header, row) => [header, ...LISTS.map(row)].join('\n');
const share = ({ votes, district }) => ((100 * votes) / TOTALS[district]).toFixed(1);

export const ROW_PER_LIST = {
  German: lists('WAHLKREIS;SITZE;PARTEI;STIMMEN', (l) => `${l.district};${l.seats};${l.party};${l.votes}`),
  French: lists('Parti;Circonscription;Suffrages;Sièges', (l) => `${l.party};${l.district};${l.votes};${l.seats}`),
  Italian: lists('Collegio;Seggi;Lista;Voti ottenuti', (l) => `${l.district};${l.seats};${l.party};${l.votes}`),
  'Spanish, with the seats won': lists(
    'Año;Provincia;Candidatura;Votos;% votos;Diputados',
    (l) => `2004;${l.district};${l.party};${l.votes};${share(l).replace('.', ',')};${l.won}`,
  ),
  'with both kinds of seats': lists(
    'district,district_seats,party,votes,vote_share,seats_won',
    (l) => `${l.district},${l.seats},${l.party},${l.votes},${share(l)},${l.won}`,
  ),
  'with a magnitude and seats': lists(
    'constituency,magnitude,party,votes,seats',
    (l) => `${l.district},${l.seats},${l.party},${l.votes},${l.won}`,
  ),
  'with merged cells': lists(
    'District,Seats,Party,Votes',
    (l) => `${l.rank ? ',' : `${l.district},${l.seats}`},${l.party},${l.votes}`,
  ),
  'with a row for each district above its lists': lists(
    'District,Seats,Party,Votes',
    (l) => `${l.rank ? '' : `${l.district},${l.seats},,\n`},,${l.party},${l.votes}`,
  ),
  'with each district as a heading': lists(
    'Partei;Stimmen;Sitze',
    (l) => `${l.rank ? '' : `${l.district};;\n`}${l.party};${l.votes};${l.won}`,
  ),
  'with a total under each district':
    lists(
      'District,Party,Votes,Seats',
      (l) =>
        `${l.district},${l.party},${l.votes},${l.won}${l.rank === 2 ? `\n${l.district},Total,${TOTALS[l.district]},${l.seats}` : ''}`,
    ) + '\nTotal,,701573,13',
  'with Excel’s subtotals':
    lists(
      'District,Seats,Party,Votes',
      (l) =>
        `${l.district},${l.seats},${l.party},${l.votes}${l.rank === 2 ? `\n${l.district} Total,,,${TOTALS[l.district]}` : ''}`,
    ) + '\nGrand Total,,,701573',
  'with codes, electors and valid votes in each row': lists(
    'wahlkreis_nr,wahlkreis_name,anzahl_sitze,wahlberechtigte,gueltige_stimmen,liste_nr,liste_bezeichnung,stimmen',
    (l) => `${l.at - l.rank},${l.district},${l.seats},176000,${TOTALS[l.district]},${l.rank},${l.party},${l.votes}`,
  ),
  'with the votes of the election before': lists(
    'District,Seats,Party,Votes,Previous votes,Change',
    (l) => `${l.district},${l.seats},${l.party},${l.votes},${l.votes - 100},+100`,
  ),
  'with counts among the parties': lists(
    'Provincia;Escaños;Partido;Votos',
    (l) =>
      `${l.rank ? '' : `${l.district};${l.seats};Censo;900000\n${l.district};${l.seats};Votos nulos;500\n`}${l.district};${l.seats};${l.party};${l.votes}`,
  ),
  'with a header for districts that is not known': lists(
    'Zone,Seats,Party,Votes',
    (l) => `${l.district},${l.seats},${l.party},${l.votes}`,
  ),
  'with one sum below each column':
    lists('district,seats,party,votes', (l) => `${l.district},${l.seats},${l.party},${l.votes}`) + '\nTotal,39,,701573',
  'with the leading candidate': lists(
    'District,Seats,Candidate,Party,Votes',
    (l) => `${l.district},${l.seats},Name ${'ABCDEFGHI'[l.at]},${l.party},${l.votes}`,
  ),
};
