import { createHash } from 'node:crypto';

const DIGEST_SIZE = 32;

function digest(key: unknown, payload: Uint8Array): Buffer {
  return createHash('sha256').update(JSON.stringify(key)).update(payload).digest();
}

/**
 * Drivers trust the blobs that they are handed back, and may crash on a damaged one. So what we save starts with a
 * digest of the blob and of `key`, which names everything that the blob depends on.
 */
export function seal(key: unknown, payload: Uint8Array): Uint8Array {
  const sealed = new Uint8Array(DIGEST_SIZE + payload.length);
  sealed.set(digest(key, payload));
  sealed.set(payload, DIGEST_SIZE);
  return sealed;
}

/** The blob, unless it is damaged or was sealed with another key. */
export function unseal(key: unknown, sealed: Uint8Array): Uint8Array | undefined {
  const payload = sealed.subarray(DIGEST_SIZE);
  return digest(key, payload).equals(sealed.subarray(0, DIGEST_SIZE)) ? payload : undefined;
}
