import { useRef, type ReactNode } from 'react';

interface FileButtonProps {
  readonly onFile: (file: File) => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button that asks for one file. */
export function FileButton({ onFile, className, children }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className={className} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFile(target.files[0]);
          // So that the same file, once mended, can be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
