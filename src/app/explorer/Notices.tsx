import type { ReactNode } from 'react';
import { IconButton } from '../../views/tree/Icon.tsx';
import { session, useExplorer, useSessionState } from './explorer.ts';

/** What went wrong with a link, a file or the worker. */
export function Notices(): ReactNode {
  const linkProblem = useExplorer((state) => state.linkProblem);
  const trouble = useSessionState((state) => state.trouble);
  return (
    <>
      {linkProblem && (
        <div className="notice warn explorer-notice">
          <span role="alert">{linkProblem}</span>
          <IconButton
            icon="close"
            label="Dismiss"
            onClick={() => useExplorer.setState({ linkProblem: null })}
          />
        </div>
      )}
      {trouble && (
        <div className="notice bad explorer-notice">
          <span role="alert">{trouble.message}</span>
          {trouble.canRetry && (
            <button className="small" onClick={() => session.configure({})}>
              Solve again
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={session.dismissTrouble} />
        </div>
      )}
    </>
  );
}
