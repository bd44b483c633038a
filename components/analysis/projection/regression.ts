// A Bayesian ridge regression with an effect for each district. It knows nothing of elections.
import { range, sum } from 'd3-array';

/** Gives a standard normal number each time; or always 0, for the central estimate. */
export type Noise = () => number;

export interface Observation {
  district: number;
  /** The first feature is 1. */
  features: number[];
  value: number;
  /** From 0 to 1: the value's variance is that of an area ÷ this. */
  weight: number;
}

export interface Regression {
  /** How far a value of weight 1 strays from what is predicted for it. */
  areaVariance: number;
  /** Coefficients and district effects that the observations allow. */
  draw(noise: Noise): { coefficients: number[]; districtEffect(district: number): number };
}

/** The expected spread counts as much as this many observations. */
const PRIOR_WEIGHT = 3;
/** Rounds of expectation maximisation for the variances, which need not be precise. */
const ROUNDS = 12;
/** The common level is left to the data: its prior spread is this many times the expected one. */
const LEVEL_SPREAD = 4;
/** A slope stays near 0 unless the data insist, since it is carried far beyond them. */
const SLOPE_SPREAD = 0.15;

export function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

const zeros = (length: number): number[] => Array<number>(length).fill(0);

/** For a positive definite matrix, given by its lower triangle: rows R such that RᵀR is its inverse. */
function inverseRoot(matrix: number[][]): number[][] {
  const size = matrix.length;
  const cholesky = matrix.map(() => zeros(size));
  const inverse = matrix.map(() => zeros(size));
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const rest = matrix[row][column] - dot(cholesky[row], cholesky[column]);
      cholesky[row][column] = row === column ? Math.sqrt(rest) : rest / cholesky[column][column];
    }
    for (let column = 0; column <= row; column++) {
      let rest = row === column ? 1 : 0;
      for (let inner = column; inner < row; inner++) rest -= cholesky[row][inner] * inverse[inner][column];
      inverse[row][column] = rest / cholesky[row][row];
    }
  }
  return inverse;
}

const times = (rows: number[][], vector: number[]): number[] => rows.map((row) => dot(row, vector));

function transposedTimes(triangle: number[][], vector: number[]): number[] {
  const product = zeros(vector.length);
  for (let row = 0; row < vector.length; row++) {
    for (let column = 0; column <= row; column++) product[column] += triangle[row][column] * vector[row];
  }
  return product;
}

/** The weighted sums that the fit needs, so that its rounds do not depend on the number of areas. */
function sumsOf(observations: Observation[], size: number) {
  const products = range(size).map(() => zeros(size));
  const withValue = zeros(size);
  const districts = new Map<number, { features: number[]; value: number }>();
  let squares = 0;
  for (const { district, features, value, weight } of observations) {
    if (!districts.has(district)) districts.set(district, { features: zeros(size), value: 0 });
    const own = districts.get(district)!;
    own.value += weight * value;
    squares += weight * value * value;
    for (let row = 0; row < size; row++) {
      const weighted = weight * features[row];
      own.features[row] += weighted;
      withValue[row] += weighted * value;
      for (let column = 0; column <= row; column++) products[row][column] += weighted * features[column];
    }
  }
  return { products, withValue, districts, squares };
}

/**
 * Fits value = features · coefficients + district effect + error. `spread` is what district effects and errors are
 * expected to be; the spreads of these and of each slope are learnt as far as there are observations.
 */
export function regress(observations: Observation[], size: number, spread: number): Regression {
  const { products, withValue, districts, squares } = sumsOf(observations, size);
  const learnt = (total: number, count: number, expected = spread): number =>
    (total + PRIOR_WEIGHT * expected ** 2) / (count + PRIOR_WEIGHT);
  let variance = { area: spread ** 2, district: spread ** 2, slopes: zeros(size).fill((SLOPE_SPREAD * spread) ** 2) };

  for (let round = 1; ; round++) {
    const { area, district, slopes } = variance;
    const shrinkage = (weight: number): number => 1 / (weight + area / district);
    const penalty = (index: number): number => area / (index ? slopes[index] : (LEVEL_SPREAD * spread) ** 2);
    // Taking the district effects out leaves one small system for the coefficients.
    const matrix = products.map((row, index) => row.with(index, row[index] + penalty(index)));
    const target = [...withValue];
    for (const { features, value } of districts.values()) {
      for (let row = 0; row < size; row++) {
        const taken = shrinkage(features[0]) * features[row];
        target[row] -= taken * value;
        for (let column = 0; column <= row; column++) matrix[row][column] -= taken * features[column];
      }
    }
    const root = inverseRoot(matrix);
    const best = transposedTimes(root, times(root, target));

    if (round === ROUNDS) {
      const draw = (noise: Noise) => {
        const errors = transposedTimes(root, best.map(noise));
        const coefficients = best.map((value, index) => value + Math.sqrt(area) * errors[index]);
        const districtEffect = (index: number): number => {
          const own = districts.get(index);
          const shrunk = shrinkage(own?.features[0] ?? 0);
          return (
            (own ? shrunk * (own.value - dot(own.features, coefficients)) : 0) + Math.sqrt(area * shrunk) * noise()
          );
        };
        return { coefficients, districtEffect };
      };
      return { areaVariance: area, draw };
    }

    let unexplained = squares - dot(best, target);
    let effects = 0;
    for (const { features, value } of districts.values()) {
      const shrunk = shrinkage(features[0]);
      const doubt = times(root, features);
      unexplained -= shrunk * value ** 2;
      effects += (shrunk * (value - dot(features, best))) ** 2 + area * shrunk * (1 + shrunk * dot(doubt, doubt));
    }
    variance = {
      area: learnt(Math.max(0, unexplained), observations.length),
      district: learnt(effects, districts.size),
      slopes: best.map((slope, index) =>
        learnt(slope ** 2 + area * sum(root, (row) => row[index] ** 2), 1, SLOPE_SPREAD * spread),
      ),
    };
  }
}
