import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { CellDetail } from '../../search/detail.ts';
import { Placeholder, Toggle } from '../common/controls.tsx';
import type { ViewProps } from '../scene.ts';
import './certificate.css';
import { NoBound, Witness } from './Failure.tsx';
import { Proof } from './Proof.tsx';
import { Region } from './Region.tsx';
import { screenNotation } from './screen-notation.ts';

function Cell(
  props: ViewProps & { readonly cell: CellDetail; readonly exact: boolean },
): ReactNode {
  const { cell, exact } = props;
  const notation = useMemo(
    () => screenNotation(cell.polynomial.variables, cell.signs, exact),
    [cell, exact],
  );
  return (
    <>
      {(cell.proof || cell.path.length > 0) && <Region {...props} notation={notation} />}
      {cell.proof ? (
        <Proof {...props} proof={cell.proof} notation={notation} />
      ) : (
        <NoBound {...props} />
      )}
    </>
  );
}

/** The proof for the selected cell, or the reason why it has none. */
export function CertificateView({ scene: latest, actions }: ViewProps): ReactNode {
  const [wantsExact, setWantsExact] = useState(false);
  // Typesetting is the slow part of the page, so it gives way to typing and dragging.
  const scene = useDeferredValue(latest);
  const exact = useDeferredValue(wantsExact);
  const content = useMemo(() => {
    const { polynomial, cell, curve } = scene;
    if (curve && !cell?.proof) return <Witness {...{ polynomial, curve, exact }} />;
    return cell && <Cell {...{ scene, actions, cell, exact }} />;
  }, [scene, actions, exact]);
  if (!content) return <Placeholder>Working out this node’s proof…</Placeholder>;
  return (
    <div className="view certificate">
      <div className="certificate-body" role="group" aria-label="The proof" tabIndex={0}>
        {content}
      </div>
      <div className="view-bar">
        {wantsExact ? 'These are the numbers that were checked.' : 'Long numbers are rounded.'}
        <span className="view-bar-end">
          <Toggle isOn={wantsExact} onChange={setWantsExact}>
            Exact
          </Toggle>
        </span>
      </div>
    </div>
  );
}
