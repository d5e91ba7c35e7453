import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { createPoolService } from './pool-service.ts';

if (parentPort) expose(createPoolService(), nodeEndpoint(parentPort));
