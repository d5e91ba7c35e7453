import { samplePlane } from './sample-plane.ts';
import { sampleSlices, sampleWitness } from './sample-slices.ts';
import type { GraphRequest, Samples } from './samples.ts';
import { subjectOf } from './subject.ts';

export function sampleGraph(request: GraphRequest): Samples {
  const subject = subjectOf(request);
  const count = request.polynomial.variables.length;
  if (count === 2) return samplePlane(request, subject);
  if (count > 2 && request.curve) return sampleWitness(request.curve, subject, request.zoom);
  return sampleSlices(request, subject);
}
