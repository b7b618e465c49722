/** Solves a positive definite system by elimination. It leaves the solution in `vector`. */
export function solveLinear(matrix: Float64Array, vector: Float64Array): void {
  const size = vector.length;
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < size; row++) {
      const factor = matrix[row * size + pivot] / matrix[pivot * size + pivot];
      for (let column = pivot; column < size; column++) {
        matrix[row * size + column] -= factor * matrix[pivot * size + column];
      }
      vector[row] -= factor * vector[pivot];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let column = row + 1; column < size; column++) {
      vector[row] -= matrix[row * size + column] * vector[column];
    }
    vector[row] /= matrix[row * size + row];
  }
}

export function addTranspose(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    for (let column = row; column < size; column++) {
      matrix[row * size + column] += matrix[column * size + row];
      matrix[column * size + row] = matrix[row * size + column];
    }
  }
}
