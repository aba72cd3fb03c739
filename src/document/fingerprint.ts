/** Tells, in a few bytes, whether the window and the service hold the same text. It keeps no secret. */
export function fingerprint(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 0x01000193) + text.charCodeAt(at)) | 0;
  return `${text.length}:${hash}`;
}
