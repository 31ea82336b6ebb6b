import { separatrix } from '../../physics/geodesic';
import type { Curve } from '../protocol';

/** The separatrix in the (p, e) plane. It is straight, so its ends are enough. */
export function separatrixCurve(): Curve {
  return { x: [separatrix(0), separatrix(1)], y: [0, 1] };
}
