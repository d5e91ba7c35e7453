import { expose } from 'comlink';
import { createPoolService } from './pool-service.ts';

expose(createPoolService());
