import { useState, type ReactNode } from 'react';
import { DEFAULT_SETTINGS, type Method } from '../../search/settings.ts';
import { GALLERY, type Example } from '../../views/gallery.ts';
import { Menu } from '../Menu.tsx';
import { session, useSessionState } from './explorer.ts';

const methodOf = (example: Example): Method => example.method ?? DEFAULT_SETTINGS.method;

const openExample = (example: Example): void =>
  session.open(example.text, { ...DEFAULT_SETTINGS, method: methodOf(example) });

/** The example on show. With another method its line might not be true. */
const useExample = (): Example | undefined =>
  useSessionState(({ text, settings }) =>
    GALLERY.find((it) => it.text === text && methodOf(it) === settings.method && !settings.byHand),
  );

export function ExamplesMenu(): ReactNode {
  const current = useExample();
  return (
    <Menu label="Examples" title="Examples" width={62}>
      {(close) => (
        <ul className="gallery">
          {GALLERY.map((example) => (
            <li key={example.id}>
              <button
                className="quiet"
                aria-current={example === current || undefined}
                onClick={() => {
                  close();
                  openExample(example);
                }}
              >
                <strong>{example.title}</strong> <code>{example.text}</code>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Menu>
  );
}

/** The line stays while a slider changes the example, so that the page holds still under it. */
export function ExampleNote(): ReactNode {
  const current = useExample();
  const [origin, setOrigin] = useState(current);
  const isLeft = useSessionState(
    ({ picture }) => !picture?.isEdit && picture?.text !== origin?.text,
  );
  if (current && current !== origin) setOrigin(current);
  else if (!current && origin && isLeft) setOrigin(undefined);
  if (!origin) return null;
  return (
    <p className="example-note">
      {current ? (
        <>
          <strong>{current.title}.</strong> {current.lookAt}
        </>
      ) : (
        <button className="view-link" onClick={() => openExample(origin)}>
          Back to “{origin.title}”
        </button>
      )}
    </p>
  );
}
