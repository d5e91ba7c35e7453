import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { SearchEvent } from '../../search/events.ts';
import { replaySteps } from '../../state/replay.ts';
import { IconButton } from './Icon.tsx';

/** Slow enough to read a short search's reasons. A long one is hurried to end in about this time. */
const STEP_MS = 1100;
const WHOLE_REPLAY_MS = 30_000;
const LEAST_TICK_MS = 150;

interface ReplayProps {
  readonly events: readonly SearchEvent[];
  /** Null is the end, which moves on while the search runs. */
  readonly position: number | null;
  readonly onRewind: (position: number | null) => void;
}

export function ReplayBar({ events, position, onRewind }: ReplayProps): ReactNode {
  const steps = useMemo(() => replaySteps(events), [events]);
  const last = Math.max(0, steps.length - 1);
  const found = position === null ? -1 : steps.findIndex((end) => end >= position);
  const step = found < 0 ? last : found;
  /** The search being played, so that another one starts at rest. */
  const [playing, setPlaying] = useState<SearchEvent | null>(null);
  const isPlaying = playing === events[0] && step < last;

  const goTo = (next: number): void => onRewind(next >= last ? null : steps[Math.max(0, next)]);
  function jump(next: number): void {
    setPlaying(null);
    goTo(next);
  }
  function togglePlay(): void {
    setPlaying(isPlaying ? null : events[0]);
    if (step === last) goTo(0);
  }

  const stepMs = Math.min(STEP_MS, WHOLE_REPLAY_MS / steps.length);
  const tickMs = Math.max(LEAST_TICK_MS, stepMs);
  const tick = useEffectEvent(() => goTo(step + Math.round(tickMs / stepMs)));
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(tick, tickMs);
    return () => clearInterval(timer);
  }, [isPlaying, tickMs]);

  // A button that became `disabled` at an end would drop the keyboard's focus.
  const [atStart, atEnd] = [{ 'aria-disabled': step === 0 }, { 'aria-disabled': step === last }];
  return (
    <div className="replay" role="group" aria-label="Replay">
      <IconButton icon="first" label="First step" {...atStart} onClick={() => jump(0)} />
      <IconButton icon="back" label="Step back" {...atStart} onClick={() => jump(step - 1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        disabled={last === 0}
        onClick={togglePlay}
      />
      <IconButton icon="forward" label="Step forward" {...atEnd} onClick={() => jump(step + 1)} />
      <IconButton icon="last" label="Last step" {...atEnd} onClick={() => jump(last)} />
      <input
        type="range"
        aria-label="Step of the search"
        min={1}
        max={last + 1}
        value={step + 1}
        disabled={last === 0}
        onChange={(event) => jump(event.target.valueAsNumber - 1)}
      />
      <span className="replay-count" aria-hidden>
        {step + 1}/{last + 1}
      </span>
    </div>
  );
}
