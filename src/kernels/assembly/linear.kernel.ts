export { eliminate, factorBand, substitute } from './band';
export { exactCombination, exactResidual } from './exact';
export { invert } from './inverse';
export { peak } from './peak';
export { multiply } from './product';
export { add, advance, fillBand, fillResidual } from './stages';
