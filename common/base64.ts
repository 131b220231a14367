/** A call can take only so many arguments. */
const BYTES_AT_A_TIME = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let i = 0; i < bytes.length; i += BYTES_AT_A_TIME)
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_AT_A_TIME));
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
}
