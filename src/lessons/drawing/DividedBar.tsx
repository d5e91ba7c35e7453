import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import './drawing.css';
import { clamp } from './scale.ts';

const KEY_STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -5,
  PageUp: 5,
  Home: -Infinity,
  End: Infinity,
};

export interface Piece {
  /** A whole number, at least 1. */
  readonly size: number;
  readonly colour: string;
  /** Whose it is, and how much that is. */
  readonly name: string;
  readonly amount: string;
  readonly badge?: ReactNode;
}

interface DividedBarProps {
  readonly label: string;
  readonly pieces: readonly Piece[];
  readonly onChange: (sizes: number[]) => void;
}

/** A whole cut into pieces, with a divider to drag between each two. */
export function DividedBar({ label, pieces, onChange }: DividedBarProps): ReactNode {
  const sizes = pieces.map(({ size }) => size);
  const endOf = (k: number): number => sizes.slice(0, k + 1).reduce((sum, size) => sum + size, 0);
  const total = endOf(sizes.length);

  function moveDivider(k: number, to: number): void {
    const both = sizes[k] + sizes[k + 1];
    const size = clamp(Math.round(to) - endOf(k - 1), [1, both - 1]);
    if (size !== sizes[k]) onChange(sizes.toSpliced(k, 2, size, both - size));
  }

  function follow(k: number, { currentTarget, pointerId, clientX }: PointerEvent): void {
    const bar = currentTarget.parentElement?.getBoundingClientRect();
    if (!bar || !currentTarget.hasPointerCapture(pointerId)) return;
    moveDivider(k, ((clientX - bar.left) / bar.width) * total);
  }

  function nudge(k: number, event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveDivider(k, endOf(k) + step);
  }

  return (
    <div className="divided-bar" role="group" aria-label={label}>
      {pieces.map(({ size, colour, name, amount, badge }) => (
        <span
          key={name}
          className="divided-piece"
          title={`${name}: ${amount}`}
          style={{ width: `${(100 * size) / total}%`, '--piece': colour } as CSSProperties}
        >
          {badge} <span>{amount}</span>
        </span>
      ))}
      {pieces.slice(1).map((after, k) => (
        <span
          key={after.name}
          className="divided-divider"
          style={{ left: `${(100 * endOf(k)) / total}%` }}
          role="slider"
          tabIndex={0}
          aria-label={`${label}, between ${pieces[k].name} and ${after.name}`}
          aria-valuenow={endOf(k)}
          aria-valuemin={endOf(k - 1) + 1}
          aria-valuemax={endOf(k + 1) - 1}
          aria-valuetext={`${pieces[k].amount} and ${after.amount}`}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => follow(k, event)}
          onKeyDown={(event) => nudge(k, event)}
        />
      ))}
    </div>
  );
}
