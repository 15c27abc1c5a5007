import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inspectFile, invalidFile } from '#core/files/input-file.ts';
import type { Address } from './listen.ts';

const MAX_BYTES = 2 ** 20;

/** Reads a certificate and its key. TLS itself would fail later, and name neither file. */
export function readCertificate(certFile: string, keyFile: string): Address['tls'] {
  const [cert, certificate] = readPem(
    certFile,
    'a certificate',
    (pem) => new X509Certificate(pem.toString()),
  );
  const [key, privateKey] = readPem(keyFile, 'a private key without a passphrase', createPrivateKey);
  if (!certificate.checkPrivateKey(privateKey))
    throw invalidFile(keyFile, `this is not the key of ${certFile}.`);
  return { cert, key };
}

function readPem<Parsed>(file: string, what: string, parse: (pem: Buffer) => Parsed): [Buffer, Parsed] {
  const refusal = invalidFile(file, `this is not ${what} in PEM.`);
  if (inspectFile(file, file).size > MAX_BYTES) throw refusal;
  const pem = readFileSync(file);
  try {
    return [pem, parse(pem)];
  } catch {
    throw refusal;
  }
}
