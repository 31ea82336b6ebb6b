import { multiplySubtract } from './simd';

const pivots = memory.data(256, 4);

/** Inverts an s × s block in place, by Gauss–Jordan elimination with partial pivoting. s is even and at most 64. */
export function invert(a: usize, s: i32): void {
  const row = (s as usize) << 3;
  const end = a + row * (s as usize);
  for (let k: usize = 0; k < (s as usize); k++) {
    const top = a + k * row, column = k << 3;
    let best = top, largest = abs(load<f64>(top + column));
    for (let p = top + row; p < end; p += row) {
      const size = abs(load<f64>(p + column));
      if (size > largest) { largest = size; best = p; }
    }
    store<u32>(pivots + (k << 2), ((best - a) / row) as u32);
    const scale = f64x2.splat(1 / load<f64>(best + column));
    store<f64>(best + column, 1);
    for (let j: usize = 0; j < row; j += 16) {
      const lead = f64x2.mul(v128.load(best + j), scale);
      v128.store(best + j, v128.load(top + j));
      v128.store(top + j, lead);
    }
    for (let p = a; p < end; p += row) {
      if (p == top) continue;
      const x = v128.load64_splat(p + column);
      store<f64>(p + column, 0);
      for (let j: usize = 0; j < row; j += 16) v128.store(p + j, multiplySubtract(x, v128.load(top + j), v128.load(p + j)));
    }
  }
  for (let k = s - 1; k >= 0; k--) {
    const here = (k as usize) << 3, there = (load<u32>(pivots + (k << 2)) as usize) << 3;
    if (here == there) continue;
    for (let p = a; p < end; p += row) {
      const kept = load<f64>(p + here);
      store<f64>(p + here, load<f64>(p + there));
      store<f64>(p + there, kept);
    }
  }
}
