/** Sets the graph out from top to bottom. An edge that does not lead to the next row runs along a rail at the side. */
import type { GraphShape, StepName } from '../../src/service/contract.ts';

export const BOX = { width: 136, height: 42 };
const ROW = 64;
const COLUMN = 152;
const RAIL = 16;
const BEND = 8;

interface Box {
  name: StepName;
  row: number;
  x: number;
  y: number;
}

export interface GraphLayout {
  boxes: Box[];
  lines: { path: string; conditional: boolean }[];
  /** The picture is centred on x = 0. */
  width: number;
  height: number;
}

/** The nodes come in the order in which they run, so a node's row follows from those before it. */
function placeBoxes({ nodes, edges }: GraphShape): Box[] {
  const rows = new Map<StepName, number>();
  for (const name of nodes) {
    const above = edges.flatMap(({ from, to }) => (to === name ? (rows.get(from) ?? []) : []));
    rows.set(name, Math.max(-1, ...above) + 1);
  }
  return [...Map.groupBy(nodes, (name) => rows.get(name) ?? 0)].flatMap(([row, names]) =>
    names.map((name, column) => ({
      name,
      row,
      x: (column - (names.length - 1) / 2) * COLUMN,
      y: row * ROW + BOX.height / 2 + 2,
    })),
  );
}

function straightDown(from: Box, to: Box): string {
  const lean = (Math.sign(to.x - from.x) * BOX.width) / 5;
  return `M${from.x + lean} ${from.y + BOX.height / 2} L${to.x - lean} ${to.y - BOX.height / 2}`;
}

function alongRail(from: Box, to: Box, rail: number): string {
  const side = Math.sign(rail);
  const down = Math.sign(to.y - from.y);
  const [edge, turn] = [(side * BOX.width) / 2, rail - side * BEND];
  // A line leaves a box off its middle, so that it is not taken for one that arrives there.
  const start = from.y + down * BEND;
  return `M${from.x + edge} ${start} H${turn} Q${rail} ${start} ${rail} ${start + down * BEND} V${to.y - down * BEND} Q${rail} ${to.y} ${turn} ${to.y} H${to.x + edge}`;
}

export function layOut(shape: GraphShape): GraphLayout {
  const boxes = placeBoxes(shape);
  const boxOf = (name: StepName): Box => boxes.find((box) => box.name === name) as Box;
  const links = shape.edges.map(({ from, to, conditional }) => ({
    from: boxOf(from),
    to: boxOf(to),
    conditional,
  }));
  const railed = boxes.filter((box) => links.some(({ from, to }) => from === box && to.row !== box.row + 1));
  const inner = Math.max(...boxes.map(({ x }) => x)) + BOX.width / 2;
  const lines = links.map(({ from, to, conditional }) => {
    const side = Math.sign(to.x) || Math.sign(from.row - to.row);
    const rail = side * (inner + RAIL * (railed.indexOf(from) + 1.5));
    return {
      conditional,
      path: to.row === from.row + 1 ? straightDown(from, to) : alongRail(from, to, rail),
    };
  });
  const height = Math.max(...boxes.map(({ y }) => y)) + BOX.height / 2 + 2;
  return { boxes, lines, width: 2 * (inner + RAIL * (railed.length + 1)), height };
}
