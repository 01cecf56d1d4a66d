import type { Budget } from "../budget.ts";
import { CubeList } from "./cube-list.ts";

const WORK_PER_LITERAL = 30;
const CUBES_BETWEEN_PAUSES = 4096;

function areSiblings(one: number[], other: number[]): boolean {
  const last = one.length - 1;
  return (
    last >= 0 &&
    other.length === one.length &&
    one.every((literal, at) => other[at] === (at < last ? literal : -literal))
  );
}

/**
 * Fewer cubes that cover the same assignments: a tree, listed as cubers do, shrinks to the empty cube. Sound because
 * two cubes that differ only in the sign of their last literal together cover exactly what their common start does.
 */
export async function joinSiblings(budget: Budget, cubes: CubeList): Promise<CubeList> {
  budget.reserve(2 * cubes.count * Int32Array.BYTES_PER_ELEMENT);
  // A stack of the cubes so far, each as the start of one in the list.
  const [numbers, lengths] = [new Int32Array(cubes.count), new Int32Array(cubes.count)];
  const cubeAt = (index: number): number[] => cubes.cube(numbers[index]).slice(0, lengths[index]);
  let height = 0;
  for (let number = 1; number <= cubes.count; number++) {
    const cube = cubes.cube(number);
    budget.spend((1 + cube.length) * WORK_PER_LITERAL);
    for (; height > 0 && lengths[height - 1] === cube.length && areSiblings(cubeAt(height - 1), cube); height--)
      cube.pop();
    numbers[height] = number;
    lengths[height++] = cube.length;
    if (number % CUBES_BETWEEN_PAUSES === 0) await budget.yieldIfDue();
  }
  const joined = new CubeList(budget, cubes.input);
  for (let index = 0; index < height; index++) {
    for (const literal of cubeAt(index)) joined.addLiteral(literal);
    joined.endCube(cubes.lineOf(numbers[index]));
  }
  return joined;
}
