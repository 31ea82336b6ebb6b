/** Φ and its covariant gradient F_α = ∂_α Φ, with r the areal radius. */
export const QUANTITIES = ['field', 'Ft', 'Fr', 'Fphi'] as const;
export type Quantity = (typeof QUANTITIES)[number];
export type PerQuantity<T> = Record<Quantity, T>;

export const FLUXES = ['energyInfinity', 'energyHorizon', 'angularMomentumInfinity', 'angularMomentumHorizon'] as const;
/** Averages over t of Ė and L̇ through null infinity and the horizon. */
export type Flux = Record<(typeof FLUXES)[number], number>;

/** Under χ → −χ the conservative part of each quantity is even (+1) or odd (−1); the dissipative part is the opposite. */
export const CONSERVATIVE_PARITY: PerQuantity<1 | -1> = { field: 1, Ft: -1, Fr: 1, Fphi: -1 };

/** A record with one entry for each key. */
export function tabulate<Key extends string, T>(keys: readonly Key[], entry: (key: Key) => T): Record<Key, T> {
  const table = {} as Record<Key, T>;
  for (const key of keys) table[key] = entry(key);
  return table;
}

export function perQuantity<T>(entry: (quantity: Quantity) => T): PerQuantity<T> {
  return tabulate(QUANTITIES, entry);
}
