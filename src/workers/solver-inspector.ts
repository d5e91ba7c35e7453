// A second worker for the views' cells while a search runs. The first would hear no Stop meanwhile.
import { PATIENCE_MS } from './solver-client.ts';
import { connectToWorker, type Connect, type Connection } from './solver-connection.ts';
import type { CellQuery, Inspection } from './solver-protocol.ts';

export interface Inspector {
  /** Null if the worker ended first. */
  inspect(query: CellQuery): Promise<Inspection | null>;
  /** The question under way no longer matters: unless it is answered soon, its worker is ended. */
  abandon(): void;
  /** Ends the worker. The next question starts another. */
  close(): void;
}

export function createInspector(connect: Connect = connectToWorker): Inspector {
  let connection: Connection | null = null;
  let open: CellQuery | null = null;
  function close(): void {
    connection?.close();
    connection = open = null;
  }
  return {
    async inspect(query) {
      open = query;
      connection ??= connect(() => {}, close, 'inspector');
      const answer = await connection.call('inspect', query);
      if (open === query) open = null;
      return answer;
    },
    abandon() {
      const query = open;
      if (!query) return;
      const giveUp = (): void => void (open === query && close());
      void connection?.ready.then(() => setTimeout(giveUp, PATIENCE_MS));
    },
    close,
  };
}
