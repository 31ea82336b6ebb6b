export type Junction = 'penalty' | 'characteristic';

/** Settings of the paper's method, with lengths and times in M. One that is given is used for every mode; the rest are tuned by m. */
export interface Rk4Options {
  junction?: Junction;
  /** The polynomial degree in each domain. */
  N?: number;
  /** Δr* of the domains beside the particle; on an eccentric orbit, their size at mid-orbit. */
  domainSize?: number;
  /** The size to which static domains grow, away from the particle. */
  farDomainSize?: number;
  /** N_d, the number of equal domains that move on each side of the particle. */
  movingDomains?: number;
  /** How far the moving domains reach in r* below periastron and above apastron. */
  margin?: number;
  /** The numbers of static domains on either side. */
  innerDomains?: number;
  outerDomains?: number;
  /** r*_H and r*_I. */
  innerBoundary?: number;
  outerBoundary?: number;
  /** The condition at r*_I. */
  outgoing?: 'exact' | 'sommerfeld';
  /** The time step, as a share of the largest stable one. */
  cfl?: number;
  /** How long each mode is evolved. If it is given, transients are waited out instead of removed. */
  duration?: number;
}
