// Certificates as files. docs/certificates.md describes the format.
import type { Certificate } from './certificate.ts';
import { checkCertificate } from './check.ts';
import { failure } from './limits.ts';
import { readCertificate } from './read.ts';

export { writeCertificate } from './write.ts';

export type Verdict =
  | { readonly ok: true; readonly certificate: Certificate }
  | { readonly ok: false; readonly message: string };

/** Reads a certificate and checks it. Whatever is wrong with it comes back as a message. */
export function verifyCertificate(text: string): Verdict {
  try {
    const certificate = readCertificate(text);
    const check = checkCertificate(certificate);
    return check.ok ? { ok: true, certificate } : check;
  } catch (error) {
    return failure(error);
  }
}
