// French. Model-written.
import type { Catalogue } from './catalogue.ts';

export const problems: Catalogue['problems'] = {
  // The value found
  found: 'valeur\u00a0: {found}.',
  missing: 'manque.',

  // Bad input
  object: 'Indiquez un objet entre accolades.',
  list: 'Indiquez une liste entre crochets.',
  text: 'Indiquez un texte entre guillemets.',
  name: 'Indiquez un nom entre guillemets.',
  boolean: 'Indiquez true ou false.',
  count: 'Indiquez un nombre entier, 0 ou plus.',
  amount: 'Indiquez un nombre, 0 ou plus, sans guillemets ni séparateurs, à six décimales au plus.',
  percent: 'Indiquez un nombre de 0 à 100.',
  date: 'Indiquez une date comme 2004-03-14 ou 2004-03-14T22:30:00+01:00.',
  choice: 'Choisissez parmi\u00a0: {choices}.',
  noDistricts: 'Indiquez au moins une circonscription.',
  version: 'Cette édition lit la version 1 du format. Mettez biprop-table à jour.',
  duplicate: '«\u00a0{name}\u00a0» figure deux fois. Renommez l’un des deux, ou fusionnez-les.',
  unknownField: 'champ inconnu. Peut-être «\u00a0{nearest}\u00a0»\u00a0?',
  unknownName: '«\u00a0{name}\u00a0» ne figure pas dans cette élection. Peut-être «\u00a0{nearest}\u00a0»\u00a0?',
  noSeats: 'Indiquez les sièges de la circonscription ou rules.houseSize.',
  noPopulation: 'Indiquez la population de chaque circonscription sans sièges, ou d’aucune.',
  emptyLot: 'Indiquez un parti, une circonscription ou les deux.',
  minOverMax: 'Le minimum dépasse le maximum de {max}. Modifiez l’un des deux.',
  houseSize:
    'Les circonscriptions ont {seats|# siège|# sièges}, et non {houseSize}. Modifiez les sièges ou rules.houseSize.',
  limit: 'dépasse la limite de {limit}. Divisez ou réduisez l’élection.',
  badJson: 'JSON non valable ({reason}). Vérifiez virgules, guillemets et accolades.',
  badReply: 'Impossible de charger {src} ({reason}). Vérifiez l’adresse, et que cette page a le droit de la lire.',
  tooManyTies:
    'Les sièges des circonscriptions présentent trop d’égalités pour toutes les essayer. Indiquez leurs sièges, ou tirez au sort et inscrivez le résultat dans rules.lots.',
  unknownFieldAmong: 'champ inconnu. Les champs possibles ici sont\u00a0: {choices}.',
  unknownNameAmong: '«\u00a0{name}\u00a0» ne figure pas dans cette élection, qui comprend {names}.',
  position: 'Écrivez deux nombres entre crochets\u00a0: [x, y].',
  outline: 'Écrivez uniquement les données d’un tracé SVG, comme M0 0L10 0L10 10Z.',
  areasExceed:
    'Les secteurs de {district} totalisent {sum}, soit plus que le chiffre de la circonscription ({own}), qui fait foi. Corrigez-le ou omettez-le.',
  listsExceed:
    'Les listes de {district} totalisent {sum}, soit plus que le chiffre de la circonscription ({own}), qui fait foi. Corrigez-le ou omettez-le.',
  repeatedKey:
    '«\u00a0{name}\u00a0» figure deux fois, si bien qu’une valeur serait perdue. Supprimez ou renommez l’un des deux.',
  longNumber:
    '«\u00a0{written}\u00a0» a plus de chiffres que n’en contient un nombre JSON. Arrondissez-le\u00a0; un diviseur peut s’écrire entre guillemets.',
  tooDeep: 'Les accolades et les crochets sont trop imbriqués pour une élection.',
  ambiguousNumber:
    'Les autres chiffres ne disent pas si ce signe sépare les milliers. Écrivez tous les nombres sans guillemets ni séparateurs de milliers.',
  ambiguousDate: 'Chacun des deux nombres pourrait être le mois. Écrivez {dayFirst} ou {monthFirst}.',

  // Impossible elections
  noVotes: '{districts|# a|# ont} {seats|# siège|# sièges}, mais aucune liste admise. Modifiez les voix ou le quorum.',
  districtsUnfilled:
    '{districts|# a|# ont} {seats|# siège|# sièges}, mais les partis en lice ({parties}) ne peuvent en occuper que {available}. Modifiez les sièges, les limites ou le quorum.',
  partiesUnplaced:
    '{parties|# a|# ont} droit à {seats|# siège|# sièges}, mais il n’y a de place que pour {available} ({districts}). Modifiez les sièges ou les limites.',
  districtOverfull:
    '{districts|# a|# ont} {seats|# siège|# sièges}, mais le minimum pour {parties} est {needed}. Modifiez les sièges ou les limites.',
  partyOverfull:
    '{parties|# a|# ont} {seats|# siège|# sièges}, mais le minimum pour {districts} est {needed}. Modifiez les sièges ou les limites.',
  totalTooSmall:
    'Il y a {seats|# siège|# sièges}, mais le minimum pour {names} est {needed}. Modifiez les sièges ou les règles.',
  totalUnshared: 'Personne ne peut occuper {seats|# siège|# sièges}. Modifiez les sièges, les voix ou le quorum.',
  listWithoutVotes:
    '{party} ({district}) n’a pas de voix et ne peut obtenir de siège. Modifiez les sièges ou les limites.',
  afterLot: 'Cela découle de rules.lots. Un autre tirage peut avoir une solution.',
  seatsEveryList: 'Cette méthode donne un siège à chaque liste ayant des voix\u00a0: essayez sainte-lague ou dhondt.',

  // Warnings
  tied: 'Il y a égalité entre {names}\u00a0: ce résultat est l’un de plusieurs résultats valables. Tirez au sort et inscrivez l’issue dans rules.lots.',
  grouped: '{written} est lu comme un décimal. Si le point sépare les milliers, écrivez {whole}.',
  fields: 'Indiquez un objet entre accolades. Champs possibles\u00a0: {choices}.',
  idleLot: 'Ce tirage au sort ne tranche aucune égalité. Supprimez-le.',
  idleBonus: '{party} a des sièges fixes\u00a0: la prime ne s’applique pas.',
  unseated: '{party} ({district}) est en tête, mais les totaux ne lui laissent aucun siège.',
  rawCountImpossible:
    'Les voix dépouillées jusqu’ici ne permettent pas de pourvoir les sièges, donc le décompte brut n’en attribue aucun. Cela changera avec les suivantes.',

  // Hints for hosts
  stringified:
    'Un objet a été converti en texte en passant dans cet attribut. Passez plutôt JSON.stringify(election) ou définissez election comme propriété.',

  // Other systems
  systemNoList:
    'Dans la circonscription {district}, aucune liste n’a de suffrages et ne remplit les conditions pour obtenir les sièges.',
  systemNoParty: 'Aucun parti ne remplit les conditions pour les sièges répartis sur l’ensemble du territoire.',
  systemUnplaced:
    '{parties} {parties|a|ont} encore droit à des sièges, mais aucune liste dans une circonscription où il en reste un à attribuer.',
  systemTooFewSeats:
    'Cette méthode donne un siège à chaque liste, mais {lists} listes doivent se partager {seats|# siège|# sièges}.',
  systemLacksField: 'Le système {name} n’a pas ce réglage. Supprimez-le ; ce système permet de modifier : {choices}.',

  // Rules
  firstDivisor: 'Écrivez un nombre d’au moins 1 et inférieur à 3, comme 1.4, avec six décimales au plus.',
  idleFirstDivisor: 'Un premier diviseur ne modifie que Sainte-Laguë\u00a0; il est donc sans effet avec {method}.',
  smallAlliance: 'Un apparentement demande au moins deux partis. Ajoutez-en un ou supprimez l’apparentement.',
  alliedTwice: '«\u00a0{name}\u00a0» fait déjà partie d’un apparentement. Ne nommez chaque parti qu’une fois.',
  tooManyAllianceTies:
    'Les sièges des apparentements comportent trop d’égalités pour les essayer toutes. Tirez au sort, puis fixez le résultat dans parties[].seats.',
  guaranteeLot:
    'La clause majoritaire a été abandonnée pour {lost}, ce qui est le plus proportionnel, mais elle aurait pu l’être pour {kept}. La loi peut exiger un tirage au sort. Indiquez dans rules.lots chaque liste qui le remporte, ainsi\u00a0: {lot}.',

  // The previous election
  districtsNew:
    'L’élection précédente n’a pas de circonscription pour {names}. Si le nom a changé, ajoutez l’ancien à aliases.',
  districtsGone:
    'Aucune circonscription actuelle ne correspond à {names}\u00a0: ces voix et ces sièges manquent donc aux totaux précédents. Ajoutez chaque nom aux aliases de celle qui lui a succédé.',
  areasUnmatched: 'Ces secteurs ne figurent que dans l’une des deux élections\u00a0: {names}.',
  partiesNew: 'Absents de l’élection précédente, et donc comptés comme nouveaux\u00a0: {names}.',
  partiesGone:
    'Présents seulement à l’élection précédente\u00a0: {names}. Si un parti a changé de nom, indiquez l’ancien sous «\u00a0formerly\u00a0».',
  formerlyUnmatched:
    'Cités sous «\u00a0formerly\u00a0», mais absents de l’élection précédente ou revendiqués par plusieurs partis\u00a0: {names}.',
  previousSeatsUnknown:
    'L’élection précédente n’a pas de répartition des sièges unique et définitive\u00a0: seules ses voix sont comparées. Indiquez-y actualSeats.',
  previousSeatsCalculated:
    'L’élection précédente n’indique ni ses règles ni ses sièges réels. Ses sièges sont calculés selon les règles actuelles, et signalés comme tels.',
  previousIncomplete:
    'Le dépouillement de l’élection précédente est incomplet pour {names}, ce qui fausse les gains et les pertes. Utilisez son résultat définitif.',
};

export const element: Catalogue['element'] = {
  ...problems,

  // States of the element
  cannotShow: 'Impossible d’afficher cette élection.',
  noView: 'Cette vue n’a pas de résultat.',
  noData: 'Pas encore d’élection. Indiquez son JSON ou src.',
  loading: 'Chargement…',
  stale: 'Aucune mise à jour n’a pu être chargée. Voici le dernier résultat connu ({time}).',

  // Common words
  district: 'Circonscription',
  party: 'Parti',
  seats: 'Sièges',
  votes: 'Voix',
  share: 'Part',
  quotient: 'Quotient',
  divisor: 'Diviseur',
  voters: 'Électeurs',
  others: 'Autres',
  total: 'Total',
  nSeats: '{seats|# siège|# sièges}',
  listName: '{party} ({district})',
  more: 'Afficher plus',
  source: 'Source\u00a0:',
  updated: 'Actualisé\u00a0: {time}',
  download: 'Télécharger le CSV',
  warnings: 'Remarques sur les données',

  // Caveats
  notActual: 'Une simulation, et non le résultat réel.',
  provisional: 'Résultat provisoire.',
  progress: 'Circonscriptions dépouillées\u00a0: {done} sur {all}.',
  waitingSeats: '{seats|# siège attend|# sièges attendent} encore le dépouillement.',
  waiting: 'en attente',
  counted: '{percent} dépouillés',
  oneOutcome: 'Selon le tirage au sort\u00a0:',
  tieOpen: 'Il y a égalité.',
  tieBetween: 'Plusieurs résultats sont valables et un tirage au sort doit trancher. Cela concerne {names}.',
  drawn: 'Un tirage au sort a tranché une égalité.',

  // Chamber
  chamber: 'L’hémicycle',
  noSeatsYet: 'Aucun siège n’est encore réparti.',
  largest: '{names} a le plus de sièges, {seats} sur {house}, à {short} de la majorité.',
  outright: '{names} a la majorité, avec {seats|# siège|# sièges} sur {house}.',
  level: '{names} font jeu égal avec {seats|# siège|# sièges} sur {house}.',
  leads: 'Dépouillement en cours\u00a0: {names} est en tête avec {seats|# siège|# sièges} sur {house}.',
  majority: 'Majorité\u00a0: {seats}',
  ofHouse: 'sur {house}',
  pick: 'Choisissez des partis pour former une coalition.',
  coalitionWins: '{seats|# siège|# sièges}\u00a0: la majorité.',
  coalitionShort: '{seats|# siège|# sièges}, à {short} de la majorité.',
  coalitions: 'Majorités avec le moins de partis',
  reset: 'Rétablir',

  // Table
  table: 'Sièges par circonscription',
  tableLead:
    '{parties|# parti a|# partis ont} {seats|# siège|# sièges} dans {districts|# circonscription|# circonscriptions}. Les voix d’une liste, divisées par les diviseurs de circonscription et de parti, donnent ses sièges.',
  search: 'Chercher circonscription ou parti',
  noMatch: 'Aucun résultat.',
  shown: 'Affichage\u00a0: {shown} sur {all}.',
  districtDivisor: 'Diviseur de circonscription',
  partyDivisor: 'Diviseur de parti',
  check: 'Choisissez un résultat pour le vérifier.',
  rounded: 'arrondi à {seats|# siège|# sièges}',
  roundedDown: 'arrondi par défaut à {seats|# siège|# sièges}',
  roundedUp: 'arrondi par excès à {seats|# siège|# sièges}',
  noSeat: '{party} n’a aucun siège.',
  tiedCell: 'Égalité\u00a0: un tirage au sort doit trancher',
  minSeats: 'Fixé par un minimum',
  maxSeats: 'Fixé par un maximum',
  districtWinner: 'Fixé par la clause majoritaire',
  unkept: 'Arrivée en tête, mais son siège garanti n’a pas pu lui être attribué',
  stronger: 'Moins de sièges qu’une liste ayant moins de voix',
  weaker: 'Plus de sièges qu’une liste ayant plus de voix',
  seatless: '{parties|# parti|# partis} sans sièges',
  missedNational: 'Avec {percent}, à {short} du quorum global de {needed}.',
  missedDistrict: 'Avec {percent} dans sa meilleure circonscription ({district}), à {short} du quorum de {needed}.',
  nVotes: '{votes} voix',
  nVoters: '{votes|# électeur|# électeurs}',

  // Parties
  parties: 'Sièges par parti',
  partiesLead:
    'Les partis se répartissent {seats|# siège|# sièges} selon leur total de voix, avec la méthode {method}.',
  divisorLead: 'Les voix, divisées par {divisor} et arrondies, donnent leurs sièges.',
  votersLead: 'Les nombres d’électeurs, divisés par {divisor} et arrondis, donnent leurs sièges.',
  fractionsDropped: 'On arrondit par défaut.',
  allMethods: 'Toutes les méthodes',
  bonus: 'Prime\u00a0: {seats|# siège|# sièges}',
  fixed: 'Sièges fixes',

  // Compare
  compare: 'Face à d’autres systèmes',
  biproportional: 'Biproportionnel',
  separate: 'Par circonscription',
  actual: 'Résultat officiel',
  compareLead:
    'Par rapport à la répartition par circonscription ({rule}), la méthode biproportionnelle donne {seats|# siège|# sièges} à d’autres partis.',
  compareSame: 'Face à la répartition par circonscription ({rule}), aucun parti ne change de total.',
  extremes: 'Plus fort gain\u00a0: {winners} ({gain}). Plus forte perte\u00a0: {losers} ({loss}).',
  threshold: 'quorum de {percent}\u00a0%',
  sameAsActual: 'Le résultat officiel coïncide avec «\u00a0{system}\u00a0» dans chaque circonscription.',
  shares: 'Part des sièges et des voix',
  change: 'Différence',
  perSeat: 'Voix par siège',
  votersPerSeat: 'Électeurs par siège',
  gallagher: 'Indice de Gallagher\u00a0: plus il est bas, plus c’est proportionnel',
  changed: '{system}\u00a0: différences dans {districts|# circonscription|# circonscriptions}',

  // Discordant
  discordant: 'Plus de voix, moins de sièges',
  discordantLead: 'Dans {pairs} cas, une liste a plus de voix mais moins de sièges qu’une autre de sa circonscription.',
  discordantPartyLead: 'Dans {pairs} cas, une liste a plus de voix mais moins de sièges qu’une autre de son parti.',
  partyCause: 'En cause\u00a0: les diviseurs qui assurent ses sièges à chaque parti.',
  districtCause: 'En cause\u00a0: les diviseurs qui assurent ses sièges à chaque circonscription.',
  concordant: 'Aucune liste n’a plus de voix mais moins de sièges qu’une autre de sa circonscription.',
  concordantParty: 'Aucune liste n’a plus de voix mais moins de sièges qu’une autre de son parti.',
  apart: '{votes} voix de différence',
  withinDistrict: 'Par circonscription',
  withinParty: 'Par parti',

  // Steps
  steps: 'Étape par étape',
  stepsLead:
    'On ajuste tour à tour circonscriptions et partis. Après {steps|# étape|# étapes}, tous les totaux sont justes.',
  stalls:
    'On ajuste tour à tour circonscriptions et partis. Ici cela bloque, et l’étape {steps} transfère les sièges restants.',
  step: 'Étape {step} sur {steps}',
  previous: 'Précédent',
  next: 'Suivant',
  scaledAll: 'On ajuste toutes les voix au total des sièges et on arrondit.',
  scaledDistricts: 'On ajuste à ses sièges chaque circonscription.',
  scaledParties: 'On ajuste à ses sièges chaque parti.',
  transfers: 'On transfère les sièges restants.',
  stillOff: 'Encore à ajuster\u00a0: {districts|# circonscription|# circonscriptions} et {parties|# parti|# partis}.',
  allFit: 'Tous les totaux sont justes.',

  // Margins
  margins: 'Les sièges les plus disputés',
  gain: '{votes} voix de plus pour {party} ({district})',
  loss: '{votes} voix de moins pour {party} ({district})',
  moved: 'Avec {change}, un siège aurait changé de mains.',
  wouldTie: 'Avec {change}, il y aurait égalité.',
  wouldFail: 'Avec {change}, il n’y aurait pas de résultat.',
  noMargins: 'Aucun changement des voix d’une seule liste ne déplacerait un siège.',
  oneVote: 'Une seule voix pourrait décider d’un siège.',
  movedSeveral: 'Avec {change}, {seats} sièges auraient changé de mains.',

  // Scenario
  tryIt: 'Et si…\u00a0?',
  scenario: 'Votre scénario, et non le résultat réel.',
  method: 'Méthode',
  nationalPercent: 'Quorum, %',
  districtPercent: 'Par circonscription, %',
  editHint: 'Modifiez les règles ou les voix d’une liste pour voir quels sièges se déplacent.',
  seatsMoved: '{seats|# siège change|# sièges changent}\u00a0: {districts}.',
  nothingMoved: 'Aucun siège ne change.',
  impossible: 'Ce changement n’a pas de résultat. Le dernier résultat valable reste affiché.',

  // Headlines
  wouldBeLargest: '{names} aurait le plus de sièges, {seats} sur {house}, et serait à {short} de la majorité.',
  wouldWinOutright: '{names} aurait la majorité, avec {seats|# siège|# sièges} sur {house}.',
  wouldBeLevel: '{names} feraient jeu égal, avec {seats|# siège|# sièges} sur {house}.',
  wouldLead: 'À ce stade du dépouillement, {names} aurait le plus de sièges, {seats} sur {house}.',

  // Hints for hosts, and the feed
  viewMissing: 'Cette vue n’a pas été chargée. Ajoutez cette ligne à votre code : {line}',
  noDataHint:
    'Depuis un framework, passez election={code} ou définissez la propriété election une fois l’élément dans la page.',
  olderReply: 'La dernière réponse portait une date antérieure ({time}) ; elle n’est donc pas affichée.',
  futureUpdate:
    'Ce résultat porte une date future ({time}). Soit cette heure est fausse, soit l’horloge de cet appareil l’est.',

  // Net changes of the closest seats
  netChange: 'Au total :',
  noNetChange: 'Le total d’aucun parti ne change.',
  readersMissing: 'Le script qui lit ce flux n’a pas été chargé. Ajoutez {file} à la page.',

  // Other systems
  systemSpain: 'Système espagnol',
  systemSwitzerland: 'Système suisse',
  systemNorway: 'Système norvégien',
  systemSweden: 'Système suédois',
  systemCompensation: 'Liste de compensation',
  systemMixedMember: 'Système mixte',
  systemGermany: 'Système allemand de 2025',
  withAlliances: 'avec apparentements',
  withoutAlliances: 'sans apparentements',
  withoutThreshold: 'sans quorum',
  withFirstDivisor: 'premier diviseur {divisor}',
  withLevelling: '{seats|# siège compensatoire|# sièges compensatoires}',
  withLevellingEach: '{seats|# siège compensatoire|# sièges compensatoires} par circonscription',
  howBiproportional:
    'Les partis se partagent l’assemblée selon l’ensemble de leurs suffrages, puis leurs sièges sont placés de sorte que chaque circonscription garde les siens.',
  howByDistrict: 'Chaque circonscription répartit ses propres sièges ({rule}).',
  howAllied: 'Les listes apparentées comptent d’abord comme une seule, puis se partagent les sièges obtenus.',
  howUnallied:
    'Il n’y a pas d’apparentements entre partis, mais les listes d’un même parti comptent toujours comme une seule.',
  howNorway:
    'Chaque circonscription réserve des sièges compensatoires. Ils vont aux partis qui ont moins que leur part de l’ensemble ({rule}) et restent dans la circonscription.',
  howSweden:
    'Des sièges compensatoires portent chaque parti à sa part de l’ensemble ({rule}), là où son quotient est le meilleur. Un parti qui a trop de sièges en rend. Celui qui manque le quorum ne concourt que là où il atteint {percent}\u00a0%.',
  howCompensation:
    'Chaque circonscription répartit ses propres sièges. Une liste nationale en ajoute d’autres, pour les partis qui ont le plus de suffrages par siège ({rule}).',
  howMixed:
    'Les partis se partagent l’assemblée ({rule}), et les sièges de chacun vont aux circonscriptions selon ses suffrages. Trois mandats directs dispensent du quorum.',
  overhangSeated:
    '{seats|# mandat direct dépasse|# mandats directs dépassent} la part du parti et {seats|agrandit|agrandissent} l’assemblée.',
  overhangUnseated:
    '{seats|# mandat direct dépasse|# mandats directs dépassent} la part du parti et ne {seats|donne|donnent} pas de siège.',
  assumedVoters:
    'Chaque électeur ayant un suffrage par siège, les suffrages d’une circonscription sont divisés par ses sièges avant d’être additionnés.',
  assumedNoAlliances: 'Les données n’indiquent aucun apparentement : chaque parti est supposé se présenter seul.',
  assumedWaiting:
    '{districts|# circonscription n’a|# circonscriptions n’ont} pas encore de résultats et {districts|est laissée|sont laissées} de côté.',
  assumedListShares:
    'Dans {districts|# circonscription|# circonscriptions}, les listes d’un parti ne totalisent pas ses suffrages ; elles sont supposées se les partager en proportion.',
  assumedOneLevelling:
    'Dans {districts|# circonscription|# circonscriptions}, l’un des sièges est supposé compensatoire.',
  assumedOwnSeat:
    '{districts|# petite circonscription réserve|# petites circonscriptions réservent} moins de sièges compensatoires, afin d’en attribuer au moins un directement.',
  assumedLevelling:
    '{seats|# siège compensatoire est prélevé|# sièges compensatoires sont prélevés} sur les circonscriptions, en proportion de leur taille.',
  assumedNationalList: 'La liste nationale est supposée ajouter {seats|# siège|# sièges} à l’assemblée.',
  assumedConstituencies:
    'Aucun mandat direct n’est connu pour {districts|# circonscription|# circonscriptions}. Le premier parti de chacune est supposé gagner directement la moitié des sièges, arrondie vers le haut : {seats} en tout.',
  moreTies:
    'Il y a plus d’égalités qu’il n’a été possible d’en suivre : d’autres sièges peuvent aussi dépendre du tirage au sort.',
  systemFails: 'Ce système ne donne pas de résultat avec ces suffrages.',
  calculated: 'Simulation',
  systemsLead:
    'Par rapport au résultat officiel, la méthode biproportionnelle donnerait {seats|# siège|# sièges} à d’autres partis.',
  systemsSameVotes:
    'Les simulations reprennent les mêmes suffrages, même si partis et électeurs pourraient agir autrement sous une autre loi.',
  mostProportional: 'Au plus près des parts de suffrages : {names}.',
  systemsChart: 'Sièges selon chaque système',
  systemsKey: 'Le trait marque la moitié de l’assemblée. Les gains et les pertes se rapportent à « {system} ».',
  majorityNone: 'Aucun parti n’atteint la majorité de {seats}.',
  majorityNoBloc: 'Aucun parti ni aucun bloc n’atteint la majorité de {seats}.',
  majorityHeld: 'Majorité pour {name} : {seats} sièges sur {house}.',
  majorityWouldBe: '{name} aurait la majorité : {seats} sièges sur {house}.',
  seatsInAll: 'Sièges en tout',
  gallagherShort: 'Indice de Gallagher',
  districtsResized: 'Circonscriptions modifiées',
  misfitNote:
    '{districts|# circonscription reçoit|# circonscriptions reçoivent} plus ou moins de sièges que prévu, {seats} en tout. Écart le plus grand : {names}.',
  listsWithoutParty: 'Listes sans parti',
  howSystemsWork: 'Comment fonctionne chaque système',
  assumedPassedOver:
    'Un quotient est écarté lorsque lui donner le siège compensatoire laisserait un autre parti, qui ne se présente pas partout, sans circonscription pour un siège qui lui revient.',

  // Projections and changes
  projection: 'Projection, et non le résultat définitif.',
  tooEarly: 'Il est trop tôt pour projeter les sièges.',
  votesCounted: '{percent} des voix dépouillées.',
  asOf: 'Situation au {time}.',
  roughProjection: 'Elle est sommaire, faute de chiffres de l’élection précédente.',
  seatRange: 'de {low} à {high}',
  projectedFirst: 'Projection\u00a0: {names} arrive en tête, avec environ {seats} sièges sur {house} ({range}).',
  projectedWouldBeFirst:
    'Projection\u00a0: {names} arriverait en tête, avec environ {seats} sièges sur {house} ({range}).',
  projectedClose:
    'Projection\u00a0: la première place reste ouverte entre {names}, dans une assemblée de {house} sièges.',
  majorityInRange: 'C’est une majorité sur toute la fourchette.',
  majorityOpen: 'On ne sait pas encore si cela atteindra les {seats} sièges de la majorité.',
  projectedToMiss: 'Selon la projection, n’atteint pas le quorum.',
  thresholdOpen: 'On ne sait pas encore si le quorum sera atteint.',
  afterTheCount: 'Ceci suivra une fois toutes les voix dépouillées, car des voix estimées ne s’y prêtent pas.',
  previousElection: 'Élection précédente',
  actualOf: '{reference}, résultat réel',
  calculatedOf: '{reference}, également une simulation',
  calculationOf: '{reference}, une simulation',
  publishedResult: 'Résultat publié',
  headlineGain: 'C’est {seats} de plus qu’en {reference}.',
  headlineLoss: 'C’est {seats} de moins qu’en {reference}.',
  headlineSame: 'C’est autant qu’en {reference}.',
  headlineChange: 'Par rapport à «\u00a0{reference}\u00a0»\u00a0: {change}.',
  changesAgainst: 'Les gains et les pertes se rapportent à «\u00a0{reference}\u00a0».',
  changesSince: 'Gains et pertes depuis {reference}.',
  nPoints: '{points} pt',
};

export const site: Catalogue['site'] = {
  // Every page
  siteTitle: 'Résultats électoraux',
  madeWith: 'Sièges calculés de façon exacte avec biprop-table.',

  // Index
  filter: 'Chercher une élection',
  elections: '{count|# élection|# élections}',
  someElections: '{shown} sur {count|# élection|# élections}',
  noElection: 'Aucune élection ne correspond à cette recherche.',
  overTime: 'Évolution des sièges',
  overTimeLead:
    'Sièges biproportionnels des principaux partis lors de {count|# élection|# élections}, de {from} à {to}.',
  byName: 'Un tiret indique qu’aucun parti de ce nom ne se présentait.',
  jointLists: 'Les listes communes comptent pour le parti nommé en premier\u00a0: {lists}.',
  figures: 'Voir les chiffres',
  election: 'Élection',

  // Report
  biproportional: 'Répartition biproportionnelle',
  proportional: 'Répartition proportionnelle',
  size: '{seats|# siège|# sièges} dans {districts|# circonscription|# circonscriptions}',
  notActual: 'Une simulation, et non le résultat réel',
  asActual: 'Mêmes sièges que dans le résultat réel',
  contents: 'Sur cette page',
  goToDistrict: 'Aller à une circonscription',

  // How to check
  check: 'Comment vérifier vous-même',
  checkLead: 'Il faut un ordinateur pour trouver les diviseurs. Une calculette suffit pour les vérifier.',
  checkParty: 'Divisez le total des voix d’un parti par {divisor} et {round}. Vous obtenez ses sièges.',
  voterNumber:
    'Dans chaque circonscription, divisez les voix d’un parti par les sièges de celle-ci. La somme est son nombre d’électeurs.',
  roundedVoterNumber:
    'Dans chaque circonscription, divisez les voix d’un parti par les sièges de celle-ci et arrondissez à l’entier le plus proche. La somme est son nombre d’électeurs.',
  checkVoters: 'Divisez-le par {divisor} et {round}. Vous obtenez ses sièges.',
  checkThreshold: 'Les partis sous le quorum n’en reçoivent aucun.',
  checkList:
    'Divisez les voix d’une liste par le produit des diviseurs de sa circonscription et de son parti, et {round}.',
  checkSums: 'Additionnez les sièges. Chaque circonscription et chaque parti doit avoir le nombre qui lui revient.',
  checkExceptions:
    'Les exceptions sont signalées dans le tableau\u00a0: égalités et listes dont une règle fixe les sièges.',
  checkCommand:
    'Pour vérifier toutes les listes d’un coup, téléchargez les voix et le résultat, puis lancez cette commande de biprop-table\u00a0:',
  'round-sainte-lague': 'arrondissez à l’entier le plus proche',
  'round-dhondt': 'arrondissez vers le bas',
  'round-adams': 'arrondissez vers le haut',
  'round-dean': 'arrondissez vers le haut dès la moyenne harmonique des deux entiers voisins, sinon vers le bas',
  'round-huntington-hill':
    'arrondissez vers le haut dès la moyenne géométrique des deux entiers voisins, sinon vers le bas',

  // Downloads
  downloads: 'Téléchargements',
  inputFile: 'Voix et règles',
  resultFile: 'Résultat et diviseurs',
  seatsFile: 'Sièges par circonscription',
  chartFile: 'Graphique de l’hémicycle',
  cardFile: 'Image à partager',

  // Embedding
  embed: 'Intégrer ce résultat',
  asElement: 'Comme élément',
  asElementHint:
    'Reprend la police et les couleurs de votre page, et laisse un tableau simple si les scripts sont retirés.',
  asFrame: 'Comme iframe',
  asFrameHint: 'Suit ce site quand le résultat est mis à jour, et règle sa propre hauteur.',
  relativeHint: 'Ajoutez l’adresse de ce site devant le chemin qui suit src=.',
  copy: 'Copier le code',
  copied: 'Copié.',
  selected: 'Le code est sélectionné\u00a0: copiez-le au clavier ou par le menu.',
  fullReport: 'Rapport complet',
};

export const editor: Catalogue['editor'] = {
  // The editor’s page, data and drafts
  editor: 'éditeur',
  editorLanguage: 'Langue de l’éditeur',
  stepList: 'Étapes',
  data: 'Données',
  rules: 'Règles',
  design: 'Aspect',
  preview: 'Aperçu',
  publish: 'Publier',
  choose: 'Choisir…',
  automatic: 'Automatique',
  none: 'Sans',
  remove: 'Retirer',
  close: 'Fermer',
  dismiss: 'Ignorer',
  undo: 'Annuler\u00a0: {what}',
  moveUp: 'Monter {name}',
  moveDown: 'Descendre {name}',
  pleaseCheck: 'À vérifier',
  andMore: 'Et {count} de plus.',
  writeWhole: 'Indiquez un nombre entier.',
  dropHere: 'Déposez le fichier pour l’ouvrir',
  pasteCells: 'Collez des cellules d’un tableur',
  pasteOther: 'Ou collez d’autres cellules',
  pastedCells: 'Cellules collées',
  editAsText: 'Modifier le texte',
  chooseFile: 'Choisir un fichier',
  fromExample: 'Partir d’un exemple',
  examples: 'Exemples…',
  dropHint: 'Ou déposez un fichier n’importe où sur cette page\u00a0: {extensions}.',
  notOpened: '«\u00a0{name}\u00a0» n’a pas été ouvert. {cause}',
  maybeFolder: 'Le navigateur ne peut pas le lire. Est-ce un dossier\u00a0?',
  oneFile: 'Ouvrez un fichier à la fois, les voix d’abord. Si les sièges n’y sont pas, ils vous seront demandés.',
  copyDamaged: 'La copie de ce fichier dans le brouillon est endommagée. Choisissez à nouveau le fichier.',
  keptDraft: '«\u00a0{name}\u00a0» est conservé dans les brouillons.',
  embedStays: 'La langue, le thème et les vues restent inchangés\u00a0: modifiez-les sous Aspect.',
  notCarried: 'Ses règles ({rules}), textes, couleurs et sa mention de simulation n’ont pas été repris.',
  useItsSeats: 'Reprendre ses sièges',
  useThem: 'Les reprendre ici',
  reading: 'Lecture…',
  counts: '{districts|# circonscription|# circonscriptions}, {parties|# parti|# partis}, {seats|# siège|# sièges}',
  checkFigures: 'Vérifier les chiffres',
  unreadYet: 'Ces données ne sont pas encore lisibles',
  seatsUnreadYet: 'Le fichier des sièges n’est pas encore lisible',
  goToLine: 'Aller à la ligne {line}',
  needsSeats: 'Les voix ont été lues, mais il faut le nombre de sièges de chaque circonscription',
  districtSeats: 'Sièges des circonscriptions',
  seatsFrom: 'D’où viennent les sièges',
  typeThem: 'Les saisir',
  secondFile: 'Second fichier',
  shareTotal: 'Répartir un total',
  tooManyRows: '{rows} lignes ont été collées, mais il n’y a de place que pour {room}.',
  filledIn:
    'Remplies\u00a0: {done} sur {all}, {seats|# siège|# sièges}. Vous pouvez coller une colonne dans le premier champ.',
  chooseSeatsFile: 'Choisir le fichier des sièges',
  seatsFileHint:
    'Un tableau avec une colonne de circonscriptions et une de sièges. Vous pouvez aussi le déposer sur ce cadre.',
  seatsInAll: 'Sièges au total',
  seatsInAllHint:
    'Les circonscriptions se les partagent selon la population si elle figure dans les données, sinon selon les voix. La loi peut leur en donner d’autres.',
  seatsInTable: 'Ou sont-ils tout de même dans le tableau\u00a0?',
  drafts: 'Brouillons',
  newDraft: 'Nouveau',
  saved: 'Enregistré dans ce navigateur',
  notSaved: 'Non enregistré',
  isOpen: 'Ouvert',
  noData: 'Sans données',
  untitled: 'Sans titre',
  storageFull: 'Votre travail n’est pas enregistré\u00a0: le stockage de ce navigateur est plein',
  storageOff: 'Votre travail n’est pas enregistré\u00a0: ce navigateur ne laisse rien stocker à la page',
  wouldBeLost:
    'Il sera perdu si vous rechargez ou fermez cette page. Téléchargez le brouillon pour l’ouvrir ici plus tard.',
  makeRoom: 'Ou supprimez d’anciens brouillons pour faire de la place.',
  showDrafts: 'Afficher les brouillons',
  laterDrafts:
    '{count|Un brouillon|Chacun de # brouillons} a été enregistré par une version plus récente de cet éditeur et ne s’ouvre que dans celle-ci.',
  damagedDrafts: '{count|Un brouillon|Chacun de # brouillons} est endommagé et ne peut pas être ouvert.',
  laterDraft:
    'Ce brouillon a été enregistré par une version plus récente de cet éditeur et ne s’ouvre que dans celle-ci.',
  damagedDraft: 'Ce brouillon est endommagé et ne peut pas être ouvert.',
  leftAsIs: 'Il a été laissé tel quel.',
  unreadableDraft: 'Brouillon illisible',
  download: 'Télécharger',
  downloadNamed: 'Télécharger {name}',
  delete: 'Supprimer',
  deleteNamed: 'Supprimer {name}',
  confirmDelete: 'Supprimer «\u00a0{name}\u00a0»\u00a0? Cette action est définitive.',
  noDrafts: 'Il n’y en a pas encore.',
  draftsHint:
    'Les brouillons ne sont conservés que dans ce navigateur. Pour en garder ou en transmettre un, téléchargez-le\u00a0; il s’ouvre comme tout autre fichier.',
  welcome: 'Des voix aux sièges, prêt à intégrer',
  welcomeStuck: 'Le résultat apparaîtra quand les données seront complètes',
  welcomeLead:
    'Apportez les voix de chaque parti dans chaque circonscription, et les sièges de celles-ci. L’éditeur calcule le résultat biproportionnel et le dessine pour votre article. Chacune de ces dispositions convient\u00a0:',
  welcomeFormats:
    'Les en-têtes peuvent être en français, anglais, allemand, espagnol ou italien. Les fichiers officiels s’ouvrent tels quels\u00a0: l’éditeur demande ce qu’il ne peut pas déduire.',
  privacy: 'Rien de ce que vous saisissez ne quitte ce navigateur.',
  rowPerDistrict: 'Une ligne par circonscription',
  rowPerParty: 'Une ligne par parti',
  rowPerList: 'Une ligne par liste',
  whatToShow: 'Ce qui est affiché',
  article: 'Article',
  phone: 'Téléphone',
  figuresAsRead: 'Chiffres lus',
  previewOfEmbed: 'Aperçu de l’intégration',
  figuresHint: 'Comparez-les à votre original. Les sommes sont calculées ici.',
  figuresCaption: 'Sièges et voix par circonscription',
  allVotes: 'Toutes les voix',
  forNoParty: 'Pour aucun parti',

  // The editor’s rules, design and publishing
  rulesWaiting: 'La loi électorale, ou une méthode et des quorums de votre choix.',
  law: 'Loi électorale',
  asInData: 'Comme dans les données',
  notChosen: 'Non choisie',
  ownRules: 'Vos propres règles',
  generalLaws: 'Générales',
  swissLaws: 'Suisse',
  noLawHint: 'Les données n’indiquent aucune loi. Choisissez celle de cette élection.',
  noLaw: 'Aucune loi électorale n’a été choisie',
  noLawPreview: 'Ces sièges ne sont qu’un essai ({rules}). La vraie loi peut en donner d’autres.',
  noLawPublish: 'Les sièges en dépendent\u00a0: rien ne peut être publié avant.',
  chooseLaw: 'Choisir la loi',
  method: 'Méthode',
  hare: 'Hare (plus forts restes)',
  sameMethod: 'La même méthode',
  weighting: 'Chaque électeur a',
  oneVote: 'Une voix',
  votePerSeat: 'Une voix par siège',
  votePerSeatRounded: 'Une par siège, arrondi',
  nationalPercent: 'Quorum global',
  districtPercent: 'Quorum par circonscription',
  comparePercent: 'Son quorum par circonscription',
  bonusSeats: 'Sièges de prime au vainqueur',
  baseSeats: 'Sièges de base par circonscription',
  require: 'Un parti doit atteindre',
  eitherThreshold: 'L’un des quorums',
  bothThresholds: 'Les deux quorums',
  nationalBasis: 'La part globale compte',
  voters: 'Les électeurs',
  votes: 'Les voix',
  districtMethod: 'Sièges des circonscriptions selon',
  superMethod: 'Sièges des partis selon',
  districtWinner: 'Garantir un siège au vainqueur de chaque circonscription',
  moreRules: 'Autres règles',
  compareMethod: 'Par circonscription, selon',
  compareHint: 'La comparaison répartit chaque circonscription séparément selon cette méthode.',
  hasDecimals: 'Ces voix ont des décimales',
  hasDecimalsHint:
    'Si ce sont déjà des nombres d’électeurs, choisissez «\u00a0Une voix\u00a0», sinon ils sont divisés deux fois par les sièges.',
  alsoInForce: 'S’appliquent aussi\u00a0: {rules}.',
  fixedSeats: 'des sièges fixes pour certains partis',
  minimumSeats: 'un minimum de sièges pour certaines listes',
  maximumSeats: 'un maximum de sièges pour certaines listes',
  houseOf: 'une assemblée de {seats|# siège|# sièges}',
  partySeatsBy: 'sièges des partis selon {method}',
  byVoters: 'pondéré par les électeurs',
  byRoundedVoters: 'pondéré par les nombres d’électeurs arrondis',
  noThreshold: 'sans quorum',
  thresholdOf: 'quorum de {shares}',
  inDistrict: '{percent}\u00a0% dans une circonscription',
  overall: '{percent}\u00a0% au total',
  winnerSeat: 'un siège pour le vainqueur de chaque circonscription',
  bonusOf: 'une prime de {seats}',
  lotsDrawn: 'avec tirage au sort',
  dataChanged: 'Les données ont changé. Vos règles s’appliquent-elles toujours\u00a0?',
  youChose: 'Vous avez choisi\u00a0: {rules}.',
  lotsGo: 'Les tirages au sort valaient pour les voix précédentes et sont retirés dans tous les cas.',
  keepRules: 'Garder mes règles',
  resetRules: 'Réinitialiser les règles',
  rulesInDoubt: 'Vos règles ont été choisies avant que les données ne changent',
  sayIfApply: 'Indiquer si elles s’appliquent toujours',
  noResult: 'Ces règles ne donnent aucun résultat',
  tied: 'Le résultat comporte une égalité',
  tiedHint:
    'L’intégration le signale et montre l’un des résultats valables. Après le tirage au sort, indiquez ici le gagnant.',
  lotWinner: 'Le tirage a été gagné par',
  lotWonBy: 'Tirage gagné par {name}',
  lots: 'Tirages au sort',
  asOfficial: 'Chaque siège concorde avec le résultat officiel des données',
  unlikeOfficial:
    'Ce n’est pas le résultat officiel\u00a0: {count|# circonscription diffère|# circonscriptions diffèrent}',
  unlikeOfficialHint:
    'Si l’élection était biproportionnelle, vérifiez les règles. Sinon, c’est une simulation, signalée comme telle.',
  designWaiting: 'Titre, vues, couleurs et langue.',
  title: 'Titre',
  source: 'Source',
  electionDay: 'Jour du scrutin',
  sourceUrl: 'Lien vers la source',
  notALink: 'Pour être un lien, il doit commencer par https://.',
  notes: 'Notes',
  whatIf: 'C’est une simulation',
  whatIfHint:
    'Signale les sièges comme une simulation. C’est toujours le cas s’ils diffèrent des sièges officiels des données.',
  language: 'Langue',
  theme: 'Thème',
  asArticle: 'Comme l’article',
  light: 'Clair',
  dark: 'Sombre',
  views: 'Vues, de haut en bas',
  noViews: 'Si aucune vue n’est choisie, le tableau est affiché.',
  'view-chamber': 'Hémicycle',
  'about-chamber': 'Les sièges, avec des coalitions à essayer',
  'view-table': 'Tableau',
  'about-table': 'Sièges par circonscription et par parti',
  'view-parties': 'Partis',
  'about-parties': 'Voix, parts et sièges au total',
  'view-compare': 'Comparaison',
  'about-compare': 'Les mêmes voix dans d’autres systèmes',
  'view-discordant': 'Plus de voix, moins de sièges',
  'about-discordant': 'Les résultats surprenants, expliqués',
  'view-margins': 'Sièges les plus disputés',
  'about-margins': 'Le peu de voix qui en aurait déplacé un',
  'view-steps': 'Étape par étape',
  'about-steps': 'Comment le tableau est trouvé',
  'view-district': 'Circonscription',
  'about-district': 'Chacun cherche son lieu de domicile',
  'view-map': 'Carte',
  'about-map': 'Chaque siège, un point dans sa circonscription',
  'view-count': 'Dépouillement',
  'about-count': 'Ce qui est dépouillé et les sièges incertains',
  editable: 'Laisser les lecteurs essayer d’autres voix et règles',
  wording: 'Titres et chapeaux',
  wordingHint:
    'Saisissez votre texte, ou décochez pour masquer. Votre texte reste tel quel quand les chiffres changent.',
  heading: 'Titre',
  lead: 'Chapeau',
  showPart: 'Afficher\u00a0: {part}',
  hidden: 'Masqué',
  partyOrder: 'Partis, de gauche à droite',
  partiesHint: 'Faites-les glisser pour les ordonner, choisissez une couleur ou récrivez un nom.',
  colourOf: 'Couleur de {name}',
  labelOf: 'Libellé de {name}',
  blocOf: 'Bloc de {name}',
  bloc: 'Bloc',
  addBlocs: 'Les grouper en blocs',
  resetParties: 'Réinitialiser couleurs, libellés et ordre',
  publishWaiting: 'Un code pour votre article, une page web, des images ou du JSON.',
  nothingToPublish: 'Il n’y a pas encore de résultat à publier.',
  rulesInForce: 'Règles\u00a0: {rules}.',
  whereScript: 'Où se trouve le script',
  scriptIncluded: 'Script inclus',
  scriptHosted: 'Script sur votre site',
  includedHint: 'Le code contient tout et fonctionne tel quel.',
  hostedHint:
    'Un code plus court. Placez le script une fois sur votre site, et toutes vos intégrations pourront l’utiliser.',
  scriptUrl: 'Son adresse sur votre site',
  scriptUrlAdvice: 'Indiquez l’adresse du fichier, par exemple https://example.org/biprop-table.js.',
  needsScriptUrl: 'Le code apparaîtra quand le script aura son adresse.',
  stripsScripts: 'Notre système de publication retire les scripts',
  stripsScriptsHint: 'Les données vont alors dans un attribut. Le gabarit de votre site doit charger le script.',
  snippet: 'Code d’intégration',
  copySnippet: 'Copier le code',
  copied: 'Copié. Collez-le dans un bloc HTML ou d’intégration de votre article.',
  notCopied: 'Le navigateur n’a pas copié. Le texte est sélectionné\u00a0: appuyez sur Ctrl+C ou ⌘C.',
  downloaded: 'Téléchargé sous le nom {name}.',

  // The editor’s laws
  lawSource: 'Source\u00a0: {source}.',
  'evidence-statutes': 'Lue dans une copie non officielle du droit cantonal. Vérifiez-la dans la loi en vigueur.',
  'evidence-secondary': 'Tirée de sources secondaires, et non du texte légal. Vérifiez-la dans la loi en vigueur.',
  'evidence-results':
    'Reproduit des résultats officiels, mais n’a pas été lue dans le texte légal. Vérifiez-la dans la loi en vigueur.',
  'evidence-draft':
    'Tirée d’articles sur un projet\u00a0: le texte adopté n’a pas été trouvé. Vérifiez-la dans la loi en vigueur.',
  lawDetails: 'Source et réserves, en anglais',
  'law-sainte-lague': 'Sainte-Laguë, sans quorum',
  'law-dhondt': 'D’Hondt, sans quorum',
  'law-aargau': 'Argovie',
  'law-basel-landschaft-draft': 'Bâle-Campagne, d’après le projet pour 2027',
  'law-graubuenden': 'Grisons',
  'law-nidwalden': 'Nidwald',
  'law-schaffhausen': 'Schaffhouse',
  'law-schwyz': 'Schwytz',
  'law-valais': 'Valais, l’un des six arrondissements',
  'law-zug-2025': 'Zoug, depuis octobre 2025',
  'law-zug-before-2025': 'Zoug, jusqu’en octobre 2025',
  'law-zurich-2023': 'Zurich, 2023',
  'law-zurich-2019': 'Zurich, 2019',
  'law-zurich-city': 'Ville de Zurich',
  corrected: 'La loi «\u00a0Zurich, 2023\u00a0» a été corrigée, dans ce brouillon aussi',
  correctedHow:
    'Son quorum global se calcule sur les suffrages de parti. Quand ce brouillon a été créé, l’éditeur le calculait à tort sur le nombre d’électeurs.',
  correctedSame: 'Avec ces voix, aucun siège ne change.',
  correctedMoves:
    'Avec ces voix, les sièges changent. Remplacez tout ce que vous avez publié à partir de ce brouillon.',
  understood: 'Compris',
  keepVoterNumbers: 'Revenir au nombre d’électeurs',
  firstDivisor: 'Premier diviseur',
  writeDivisor: 'Indiquez un nombre de 1 à moins de 3, par exemple 1,4.',
  firstDivisorOf: 'premier diviseur {divisor}',
  exempt: 'Exemptés du quorum',
  exemptAre: 'exemption pour {parties}',
  alliance: 'Apparentement {number}',
  alliancesHint: 'Les partis apparentés obtiennent ensemble leur total de sièges, puis se le partagent.',
  allied: '{parties} apparentés',
  addParty: 'Ajouter un parti…',
  passOnSurplus: 'Redistribuer les sièges qu’un parti ne peut pas occuper',
  surplusPassed: 'sièges en surplus redistribués',
};
