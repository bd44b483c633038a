import type { Wording } from './en.ts';

export const fr: Wording = {
  siteTitle: 'Résultats électoraux',
  madeWith: 'Sièges calculés de façon exacte avec biprop-table.',

  filter: 'Chercher une élection',
  elections: '{count|# élection|# élections}',
  someElections: '{shown} sur {count|# élection|# élections}',
  noElection: 'Aucune élection ne correspond à cette recherche.',
  overTime: 'Évolution des sièges',
  overTimeLead:
    'Sièges biproportionnels des principaux partis lors de {count|# élection|# élections}, de {from} à {to}.',
  byName: 'Un tiret indique qu’aucun parti de ce nom ne se présentait.',
  jointLists: 'Les listes communes comptent pour le parti nommé en premier : {lists}.',
  figures: 'Voir les chiffres',
  election: 'Élection',

  biproportional: 'Répartition biproportionnelle',
  proportional: 'Répartition proportionnelle',
  size: '{seats|# siège|# sièges} dans {districts|# circonscription|# circonscriptions}',
  notActual: 'Une simulation, et non le résultat réel',
  asActual: 'Mêmes sièges que dans le résultat réel',
  contents: 'Sur cette page',
  goToDistrict: 'Aller à une circonscription',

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

  downloads: 'Téléchargements',
  inputFile: 'Voix et règles',
  resultFile: 'Résultat et diviseurs',
  seatsFile: 'Sièges par circonscription',
  chartFile: 'Graphique de l’hémicycle',
  cardFile: 'Image à partager',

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
