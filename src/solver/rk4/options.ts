/** Settings of the paper's method. Whatever is left out is chosen automatically. */
export interface Rk4Options {
  junction?: 'penalty' | 'characteristic';
}
