import { expose } from 'comlink';
import { proofAsLatex } from './latex.ts';

expose(proofAsLatex);
