/** An amount for each node of the graph, and a list of the few that have any. */
export class Tally {
  readonly nodes: number[] = [];
  readonly amounts: Float32Array;

  constructor(size: number) {
    this.amounts = new Float32Array(size);
  }

  add(node: number, amount: number): void {
    if (this.amounts[node] === 0 && amount > 0) this.nodes.push(node);
    this.amounts[node] += amount;
  }
}
