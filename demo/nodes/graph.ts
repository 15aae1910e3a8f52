// The document: nodes that calculate. A graph never changes, so undo only has to keep the one before.
interface Kind {
  title: string;
  color: string;
  inputs: string[];
  calculate(inputs: number[], own: number): number;
}

const operator = (title: string, color: string, calculate: (a: number, b: number) => number): Kind => ({
  title,
  color,
  inputs: ['A', 'B'],
  calculate: ([a, b]) => calculate(a, b),
});

export const KINDS = {
  number: { title: 'Number', color: '#2563c9', inputs: [], calculate: (_inputs, own) => own } as Kind,
  sum: operator('Sum', '#7048c8', (a, b) => a + b),
  difference: operator('Difference', '#7048c8', (a, b) => a - b),
  product: operator('Product', '#b4530a', (a, b) => a * b),
  quotient: operator('Quotient', '#b4530a', (a, b) => a / b),
  result: { title: 'Result', color: '#1a7a4c', inputs: ['Value'], calculate: ([value]) => value } as Kind,
};
export type KindName = keyof typeof KINDS;

export const LIMITS = { nodes: 1000, name: 60, place: 4000, value: 1e9 };

export interface GraphNode {
  readonly id: number;
  readonly kind: KindName;
  readonly name: string;
  readonly x: number;
  readonly y: number;
  /** Only a number uses it. */
  readonly value: number;
  /** For each input, the id of the node that feeds it. */
  readonly inputs: readonly (number | null)[];
}

export type Graph = ReadonlyMap<number, GraphNode>;

export const hasOutput = (node: GraphNode): boolean => node.kind !== 'result';

export const graphOf = (nodes: Iterable<GraphNode>): Graph => new Map(Array.from(nodes, (node) => [node.id, node]));

/** Adds nodes, or replaces those with the same ids. */
export const withNodes = (graph: Graph, nodes: GraphNode[]): Graph => graphOf([...graph.values(), ...nodes]);

export const withInput = (node: GraphNode, input: number, source: number | null): GraphNode => ({
  ...node,
  inputs: node.inputs.with(input, source),
});

export function withoutSources(node: GraphNode, drops: (source: number) => boolean): GraphNode {
  const inputs = node.inputs.map((source) => (source !== null && drops(source) ? null : source));
  return inputs.every((source, at) => source === node.inputs[at]) ? node : { ...node, inputs };
}

/** The nodes that pass, and the connections among them. */
export function partOf(graph: Graph, keeps: (id: number) => boolean): Graph {
  const kept = [...graph.values()].filter(({ id }) => keeps(id));
  return graphOf(kept.map((node) => withoutSources(node, (source) => !keeps(source))));
}

export function freeIds(graph: Graph, count: number): number[] {
  const ids = [];
  for (let id = 1; ids.length < count; id++) if (!graph.has(id)) ids.push(id);
  return ids;
}

/** The nodes that can feed `target` without making a loop. */
export function sourcesFor(graph: Graph, target: number): GraphNode[] {
  const depends = new Map([[target, true]]);
  const dependsOnTarget = (id: number | null): boolean => {
    if (id === null) return false;
    if (!depends.has(id)) depends.set(id, graph.get(id)!.inputs.some(dependsOnTarget));
    return depends.get(id)!;
  };
  return [...graph.values()].filter((node) => hasOutput(node) && !dependsOnTarget(node.id));
}

/** Each node's value, which is NaN while an input is open. Throws if there is a loop. */
export function evaluate(graph: Graph): Map<number, number> {
  const values = new Map<number, number>();
  const begun = new Set<number>();
  const valueOf = (id: number | null): number => {
    if (id === null) return NaN;
    if (values.has(id)) return values.get(id)!;
    const node = graph.get(id)!;
    if (begun.has(id)) throw new Error(`The connections of “${node.name}” form a loop.`);
    begun.add(id);
    values.set(id, KINDS[node.kind].calculate(node.inputs.map(valueOf), node.value));
    return values.get(id)!;
  };
  for (const id of graph.keys()) valueOf(id);
  return values;
}

export function formatValue(value: number): string {
  if (Number.isNaN(value)) return 'no value';
  return value.toLocaleString('en', { notation: Math.abs(value) < 1e10 ? 'standard' : 'scientific' });
}

type Row = [kind: KindName, name: string, x: number, y: number, value: number, ...inputs: number[]];
const EXAMPLE_ROWS: Row[] = [
  ['number', 'Price', -400, -200, 24.5],
  ['number', 'Quantity', -400, -100, 12],
  ['product', 'Goods', -190, -170, 0, 1, 2],
  ['number', 'Shipping', -190, -20, 18],
  ['sum', 'Total', 20, -110, 0, 3, 4],
  ['number', 'People', 20, 80, 4],
  ['quotient', 'Share', 230, -40, 0, 5, 6],
  ['result', 'Each pays', 440, -28, 0, 7],
];
export const EXAMPLE = graphOf(
  EXAMPLE_ROWS.map(([kind, name, x, y, value, ...inputs], at) => ({ id: at + 1, kind, name, x, y, value, inputs })),
);
