import { multiplyAdd } from './simd';

/** A bare loop of 48 `rounds` floating-point operations with no memory traffic: the yardstick for the other kernels. */
export function peak(rounds: i32, seed: f64): f64 {
  const a = f64x2.splat(seed), b = f64x2.splat(1 - seed);
  let s0 = f64x2.splat(0), s1 = f64x2.splat(1), s2 = f64x2.splat(2), s3 = f64x2.splat(3);
  let s4 = f64x2.splat(4), s5 = f64x2.splat(5), s6 = f64x2.splat(6), s7 = f64x2.splat(7);
  let s8 = f64x2.splat(8), s9 = f64x2.splat(9), sA = f64x2.splat(10), sB = f64x2.splat(11);
  for (let round = 0; round < rounds; round++) {
    s0 = multiplyAdd(s0, a, b); s1 = multiplyAdd(s1, a, b); s2 = multiplyAdd(s2, a, b); s3 = multiplyAdd(s3, a, b);
    s4 = multiplyAdd(s4, a, b); s5 = multiplyAdd(s5, a, b); s6 = multiplyAdd(s6, a, b); s7 = multiplyAdd(s7, a, b);
    s8 = multiplyAdd(s8, a, b); s9 = multiplyAdd(s9, a, b); sA = multiplyAdd(sA, a, b); sB = multiplyAdd(sB, a, b);
  }
  const first = multiplyAdd(s0, s1, multiplyAdd(s2, s3, multiplyAdd(s4, s5, s6)));
  return f64x2.extract_lane(multiplyAdd(s7, s8, multiplyAdd(s9, sA, f64x2.add(sB, first))), 0);
}
