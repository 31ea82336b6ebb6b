/**
 * Circular orbits, from Warburton and Barack 2010, arXiv:1003.1860, Tables II and III, a = 0, as read from a public
 * transcription. The digits are truncated, not rounded, so they hold to one unit in the last place.
 */
export const WARBURTON_BARACK: [radius: number, Ft: string, Fr: string][] = [
  [6, '3.60907254e-4', '1.677283e-4'],
  [7, '1.76732019e-4', '7.850679e-5'],
  [8, '9.77204485e-5', '4.082502e-5'],
  [10, '3.75022727e-5', '1.378448e-5'],
  [14, '9.23672660e-6', '2.720083e-6'],
  [20, '2.15159216e-6', '4.93790e-7'],
  [50, '5.36016621e-8', '6.3467e-9'],
  [100, '3.33503895e-9', '2.356e-10'],
];

/** From the scalar self-force tutorial of the Black Hole Perturbation Toolkit's Teukolsky package. */
export const TOOLKIT = { radius: 14, Ft: '9.236726607286e-6', Fr: '2.72008350632e-6', FrError: 9e-17 };

/** One unit in the last place of a printed number. */
export function lastPlace(printed: string): number {
  const [digits, exponent] = printed.split('e');
  return 10 ** (Number(exponent) - digits.split('.')[1].length);
}
