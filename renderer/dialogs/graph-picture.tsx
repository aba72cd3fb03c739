import { graphlib, layout } from '@dagrejs/dagre';
import { type ReactElement, useMemo } from 'react';
import type { GraphShape, StepState } from '../../src/review/contract.ts';
import { STEP_NAMES, STEP_STATES } from '../words.ts';

interface Point {
  x: number;
  y: number;
}

const BOX = { width: 148, height: 40 };

function arrange({ nodes, edges }: GraphShape): graphlib.Graph {
  const graph = new graphlib.Graph().setGraph({
    nodesep: 26,
    edgesep: 16,
    ranksep: 22,
    marginx: 8,
    marginy: 4,
  });
  for (const node of nodes) graph.setNode(node, { ...BOX });
  // The way forward is kept straight, and the ways back give way to it.
  for (const { from, to, conditional } of edges) graph.setEdge(from, to, { weight: conditional ? 1 : 4 });
  layout(graph);
  return graph;
}

/** A line through the points, with its corners rounded. */
function pathThrough(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0) return `M${x} ${y}`;
    return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
  });
  return steps.join(' ');
}

function captionOf(step: StepState | undefined): string {
  const state = STEP_STATES[step?.state ?? 'waiting'];
  const time = step?.milliseconds ?? null;
  if (time === null || step?.state === 'running' || step?.state === 'paused') return state;
  return `${state} in ${time < 1000 ? `${Math.round(time)} ms` : `${(time / 1000).toFixed(1)} s`}`;
}

export function GraphPicture({ shape, steps }: { shape: GraphShape; steps: StepState[] }): ReactElement {
  const graph = useMemo(() => arrange(shape), [shape]);
  const { width, height } = graph.graph() as { width: number; height: number };
  return (
    <svg
      className="graph"
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      role="group"
      aria-label="The review’s graph"
    >
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0 8 4 0 8z" />
      </marker>
      {shape.edges.map(({ from, to, conditional }) => (
        <path
          key={`${from} ${to}`}
          className={conditional ? 'edge conditional' : 'edge'}
          d={pathThrough((graph.edge(from, to) as { points: Point[] }).points)}
          markerEnd="url(#arrow)"
        />
      ))}
      {shape.nodes.map((name) => {
        const { x, y } = graph.node(name) as Point;
        const step = steps.find((each) => each.name === name);
        return (
          <g
            key={name}
            transform={`translate(${x} ${y})`}
            data-state={step?.state}
            role="img"
            aria-label={`${STEP_NAMES[name]}: ${captionOf(step)}`}
          >
            <rect x={-BOX.width / 2} y={-BOX.height / 2} rx="8" {...BOX} />
            <text y="-3">{STEP_NAMES[name]}</text>
            <text y="12" className="caption">
              {captionOf(step)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
