function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 shows in the zero halves of its ASCII characters.
  const zeros = [0, 0];
  for (const [i, byte] of bytes.subarray(0, 4096).entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.max(...zeros) * 8 <= Math.min(bytes.length, 4096)) return "utf-8";
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

/** Bytes 0x80 to 0x9f, where Windows-1252 is not Latin-1. Some versions of Node's own decoder confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** Control characters other than white space, and the end mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for.
const BINARY = /[\x00-\x08\x0e-\x19\x1b-\x1f]/;

/**
 * Drops the byte order mark, as editors do. What is not Unicode is taken for Windows-1252, which has ², ³ and ·.
 * Undefined for a binary file: one that is not UTF-8, and has control characters or is broken UTF-16.
 */
export function decode(bytes: Buffer): string | undefined {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    // A stream leaves out a last character that is cut short.
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: encoding !== "utf-8" });
    if (encoding === "utf-8") return text;
  } catch {
    text = decodeWindows1252(bytes);
  }
  return BINARY.test(text) ? undefined : text;
}
