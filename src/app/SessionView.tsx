import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { ViewName } from '../state/link.ts';
import { isLive } from '../state/picture.ts';
import { shownNode } from '../state/session-state.ts';
import type { Session } from '../state/session.ts';
import type { Scene, SceneActions } from '../views/scene.ts';
import { useSessionScene } from '../views/use-scene.ts';
import { Guarded } from './Guarded.tsx';
import { useFirstVerdict } from './use-first-verdict.ts';
import { VIEWS } from './views.ts';

/** A slider gives verdicts faster than the views need to be drawn. */
const VIEW_INTERVAL_MS = 90;

/** The value, in a later task than the verdict's and no oftener than the interval. */
function usePaced<Value>(value: Value): Value | null {
  const [paced, setPaced] = useState<Value | null>(null);
  const shownAt = useRef(-Infinity);
  useEffect(() => {
    const show = (): void => {
      shownAt.current = performance.now();
      setPaced(value);
    };
    const timer = setTimeout(show, shownAt.current + VIEW_INTERVAL_MS - performance.now());
    return () => clearTimeout(timer);
  }, [value]);
  return paced;
}

interface SessionViewProps {
  readonly name: ViewName;
  readonly session: Session;
  readonly actions: SceneActions;
}

const Drawn = memo(function Drawn({
  name,
  ...props
}: SessionViewProps & { readonly scene: Scene }) {
  const { View } = VIEWS[name];
  return (
    <Guarded resetKey={props.scene.polynomial}>
      <View {...props} />
    </Guarded>
  );
});

/** One view of a session, in the box that it fills. */
export function SessionView({ name, session, actions }: SessionViewProps): ReactNode {
  const current = useSessionScene(session);
  const paced = usePaced(current);
  const mayLoad = useFirstVerdict(session) || name === 'tree';
  // The tree is where nodes are chosen, so it answers keys and clicks without delay.
  const scene = name === 'tree' && paced?.polynomial === current?.polynomial ? current : paced;
  const isBehind = useStore(
    session.store,
    (state) => !!state.cell && state.cell.node !== shownNode(state),
  );
  const failure = useStore(session.store, ({ cell, picture }) =>
    picture && !isLive(picture) && picture.events.length === 0
      ? 'The search did not begin.'
      : cell?.failure,
  );
  return (
    <div
      className="view-box"
      data-view={name}
      data-behind={(isBehind && name !== 'tree') || undefined}
    >
      {name === 'certificate' && failure ? (
        <p className="notice warn">There is no proof to show. {failure}</p>
      ) : (
        scene && mayLoad && <Drawn {...{ name, session, actions, scene }} />
      )}
    </div>
  );
}
