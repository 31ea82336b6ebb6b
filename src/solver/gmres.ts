type Complex = [re: number, im: number];

/**
 * GMRES for A z = b from z = 0 (Saad and Schultz 1986), one step at a time, so that the caller can apply A to the
 * directions of many systems at once. Vectors are complex, stored as re, im, re, im, ….
 */
export class Gmres {
  private readonly basis: Float64Array[] = [];
  /** The columns of the Hessenberg matrix, made triangular by `rotations`. */
  private readonly triangle: Complex[][] = [];
  private readonly rotations: { cosine: Complex; sine: number }[] = [];
  private readonly rotated: Complex[] = [];

  constructor(b: Float64Array) {
    this.rotated.push([this.extend(b.slice()), 0]);
  }

  /** The vector that A must be applied to next. */
  get direction(): Float64Array {
    return this.basis[this.basis.length - 1];
  }

  /** ‖b − A z‖ of the present solution. */
  get residual(): number {
    return Math.hypot(...this.rotated[this.rotated.length - 1]);
  }

  /** Takes A times `direction`, and keeps the array. */
  step(image: Float64Array): void {
    const column = this.basis.map((): Complex => [0, 0]);
    // Orthogonalizing twice keeps the basis orthogonal to rounding.
    for (let pass = 0; pass < 2; pass++) {
      this.basis.forEach((vector, i) => {
        const [re, im] = dot(vector, image);
        addMultiple(image, [-re, -im], vector);
        column[i] = [column[i][0] + re, column[i][1] + im];
      });
    }
    const below = this.extend(image);
    this.rotations.forEach((_, i) => this.rotate(column, i));
    const last = column.length - 1;
    const size = Math.hypot(...column[last], below);
    if (size === 0) {
      this.basis.pop();
      return;
    }
    this.rotations.push({ cosine: [column[last][0] / size, column[last][1] / size], sine: below / size });
    column[last] = [size, 0];
    this.triangle.push(column);
    this.rotated.push([0, 0]);
    this.rotate(this.rotated, last);
  }

  solution(): Float64Array {
    const z = new Float64Array(this.direction.length);
    const rest = this.rotated.slice();
    for (let j = this.triangle.length - 1; j >= 0; j--) {
      const column = this.triangle[j];
      const y: Complex = [rest[j][0] / column[j][0], rest[j][1] / column[j][0]];
      addMultiple(z, y, this.basis[j]);
      for (let i = 0; i < j; i++) {
        const [re, im] = times(column[i], y);
        rest[i] = [rest[i][0] - re, rest[i][1] - im];
      }
    }
    return z;
  }

  /** Normalizes a vector into the basis, and returns the length that it had. */
  private extend(vector: Float64Array): number {
    const length = Math.sqrt(dot(vector, vector)[0]);
    if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
    this.basis.push(vector);
    return length;
  }

  private rotate(column: Complex[], i: number): void {
    const { cosine, sine } = this.rotations[i];
    const [upper, lower] = [column[i], column[i + 1]];
    const [a, b] = [times([cosine[0], -cosine[1]], upper), times(cosine, lower)];
    column[i] = [a[0] + sine * lower[0], a[1] + sine * lower[1]];
    column[i + 1] = [b[0] - sine * upper[0], b[1] - sine * upper[1]];
  }
}

function times(a: Complex, b: Complex): Complex {
  return [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}

/** Σ ā b. */
function dot(a: Float64Array, b: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < a.length; i += 2) {
    re += a[i] * b[i] + a[i + 1] * b[i + 1];
    im += a[i] * b[i + 1] - a[i + 1] * b[i];
  }
  return [re, im];
}

function addMultiple(target: Float64Array, factor: Complex, vector: Float64Array): void {
  const re = factor[0];
  const im = factor[1];
  for (let i = 0; i < target.length; i += 2) {
    target[i] += re * vector[i] - im * vector[i + 1];
    target[i + 1] += re * vector[i + 1] + im * vector[i];
  }
}
