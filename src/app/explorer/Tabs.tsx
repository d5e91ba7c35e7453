import type { KeyboardEvent, ReactNode } from 'react';
import { TABS } from '../../state/link.ts';
import { SessionView } from '../SessionView.tsx';
import { VIEWS } from '../views.ts';
import { session, useExplorer } from './explorer.ts';

export function Tabs(): ReactNode {
  const tab = useExplorer((state) => state.tab);

  function onKeyDown(event: KeyboardEvent): void {
    const at = TABS.indexOf(tab);
    const position = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (position === undefined || event.altKey) return;
    event.preventDefault();
    const next = TABS.at(position % TABS.length)!;
    useExplorer.setState({ tab: next });
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <div className="tabs card">
      <div role="tablist" aria-label="More views" onKeyDown={onKeyDown}>
        {TABS.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            role="tab"
            aria-selected={name === tab}
            aria-controls="tab-panel"
            tabIndex={name === tab ? 0 : -1}
            onClick={() => useExplorer.setState({ tab: name })}
          >
            {VIEWS[name].title}
          </button>
        ))}
      </div>
      <div id="tab-panel" role="tabpanel" aria-labelledby={`tab-${tab}`} data-tab={tab}>
        <SessionView key={tab} name={tab} session={session} actions={session} />
      </div>
    </div>
  );
}
