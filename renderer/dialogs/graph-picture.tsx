import type { ReactElement } from 'react';
import type { GraphShape, StepState } from '../../src/service/contract.ts';
import { STEP_NAMES, STEP_STATES } from '../words.ts';
import { BOX, layOut } from './graph-layout.ts';

function captionOf(step: StepState | undefined): string {
  const state = STEP_STATES[step?.state ?? 'waiting'];
  const time = step?.milliseconds ?? null;
  if (time === null || step?.state === 'running' || step?.state === 'paused') return state;
  return `${state} in ${time < 1000 ? `${Math.round(time)} ms` : `${(time / 1000).toFixed(1)} s`}`;
}

export function GraphPicture({ shape, steps }: { shape: GraphShape; steps: StepState[] }): ReactElement {
  const { boxes, lines, width, height } = layOut(shape);
  return (
    <svg
      className="graph"
      viewBox={`${-width / 2} 0 ${width} ${height}`}
      width={width}
      role="group"
      aria-label="The review’s graph"
    >
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0 8 4 0 8z" />
      </marker>
      {lines.map(({ path, conditional }) => (
        <path
          key={path}
          className={conditional ? 'edge conditional' : 'edge'}
          d={path}
          markerEnd="url(#arrow)"
        />
      ))}
      {boxes.map(({ name, x, y }) => {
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
