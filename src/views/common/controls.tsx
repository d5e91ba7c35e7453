// The small controls that sit beside a figure.
import type { CSSProperties, ReactNode } from 'react';
import { circuitColour } from './colours.ts';
import './common.css';

interface ToggleProps {
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
  readonly children: ReactNode;
}

export function Toggle({ isOn, onChange, children }: ToggleProps): ReactNode {
  return (
    <button
      type="button"
      className="view-button"
      aria-pressed={isOn}
      onClick={() => onChange(!isOn)}
    >
      {children}
    </button>
  );
}

interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly options: Readonly<Record<T, string>>;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function Choice<T extends string>(props: ChoiceProps<T>): ReactNode {
  return (
    <span className="view-choice" role="group" aria-label={props.label}>
      {(Object.keys(props.options) as T[]).map((option) => (
        <Toggle key={option} isOn={option === props.value} onChange={() => props.onChange(option)}>
          {props.options[option]}
        </Toggle>
      ))}
    </span>
  );
}

/** Gives an element and its children the circuit's colour as `--circuit`. */
export const circuitStyle = (index: number): CSSProperties =>
  ({ '--circuit': circuitColour(index) }) as CSSProperties;

/** A circuit's number on its colour, so that colour is never the only signal. */
export function CircuitBadge({ index }: { readonly index: number }): ReactNode {
  return (
    <span className="circuit-badge" style={circuitStyle(index)}>
      {index + 1}
    </span>
  );
}

/** What stands in a view's place while it has nothing to show. */
export function Placeholder({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="view-placeholder">{children}</p>;
}
