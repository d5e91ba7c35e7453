import { expose } from 'comlink';
import { sampleGraph } from './sample.ts';

expose(sampleGraph);
