// A graph as JSON, for files and the clipboard. Reading throws an error whose message is for the user.
import { evaluate, type Graph, type GraphNode, graphOf, hasOutput, KINDS, LIMITS } from './graph.js';

const FORMAT = 'cutelit-nodes';
const VERSION = 1;

export function toJson(graph: Graph): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, nodes: [...graph.values()] }, null, 2)}\n`;
}

function check(holds: unknown, message: string): asserts holds {
  if (!holds) throw new Error(message);
}

const isWithin = (value: unknown, limit: number): boolean => typeof value === 'number' && Math.abs(value) <= limit;

function readNode(entry: unknown, index: number): GraphNode {
  const { id, kind, name, x, y, value, inputs } = (entry ?? {}) as GraphNode;
  const need = (holds: boolean, what: string): void => check(holds, `Node ${index + 1} in the list needs ${what}.`);
  need(Number.isSafeInteger(id), 'a whole number as its “id”');
  need(
    typeof kind === 'string' && Object.hasOwn(KINDS, kind),
    `one of these as its “kind”: ${Object.keys(KINDS).join(', ')}`,
  );
  need(typeof name === 'string' && name.length <= LIMITS.name, `a “name” of at most ${LIMITS.name} characters`);
  need(isWithin(x, LIMITS.place) && isWithin(y, LIMITS.place), `an “x” and a “y” within ±${LIMITS.place}`);
  need(isWithin(value, LIMITS.value), `a “value” within ±${LIMITS.value}`);
  const count = KINDS[kind].inputs.length;
  need(Array.isArray(inputs) && inputs.length === count, `a list of ${count} “inputs”`);
  return { id, kind, name, x: Math.round(x), y: Math.round(y), value, inputs };
}

export function fromJson(text: string): Graph {
  let file: { format?: unknown; version?: unknown; nodes?: unknown } | null;
  try {
    file = JSON.parse(text) as typeof file;
  } catch (cause) {
    throw new Error('It is not valid JSON.', { cause });
  }
  check(file?.format === FORMAT, 'It is not a graph from this editor.');
  const { version, nodes } = file;
  check(typeof version === 'number', 'It has no version number.');
  check(version === VERSION, `It has version ${version}, and this editor reads version ${VERSION}.`);
  check(Array.isArray(nodes), 'It has no list of nodes.');
  check(nodes.length <= LIMITS.nodes, `It has ${nodes.length} nodes. The limit is ${LIMITS.nodes}.`);
  const graph = graphOf(nodes.map(readNode));
  check(graph.size === nodes.length, 'Two nodes have the same id.');
  for (const { name, inputs } of graph.values())
    for (const source of inputs) {
      const isSound = source === null || (graph.has(source) && hasOutput(graph.get(source)!));
      check(isSound, `“${name}” is connected to an output that does not exist.`);
    }
  evaluate(graph);
  return graph;
}
