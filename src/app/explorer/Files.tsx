import { useEffect, useRef, useState, type ReactNode } from 'react';
import { session } from './explorer.ts';

export function FilePicker(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="quiet small" onClick={() => picker.current?.click()}>
        Open a file…
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.length) session.openFile(target.files[0]);
          // So that the same file, once mended, can be picked again.
          target.value = '';
        }}
      />
    </>
  );
}

/** The whole window takes a file. Dragged text is left to the text box. */
export function FileDrop(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragover', () => setOver(true));
    on('dragleave', (event) => setOver(event.relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      const files = dataTransfer!.files;
      if (files.length === 1) session.openFile(files[0]);
      else
        session.complain(`${files.length} files were dropped. The explorer opens one at a time.`);
    });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-zone">Drop a polynomial or a certificate</div>;
}
