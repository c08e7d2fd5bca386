export const CODE_PREFIX = '#code=';
export const LONGEST_CODE = 100_000;

const TOO_LONG = `A link can carry at most ${LONGEST_CODE.toLocaleString('en')} characters of code.`;
const DAMAGED =
  'This link is cut short or damaged, so its code cannot be read. Ask for the whole link.';

/** The code, deflated and in URL-safe Base64. After a `#`, it is never sent to a server. */
export async function toFragment(code: string): Promise<string> {
  if (code.length > LONGEST_CODE) throw new Error(TOO_LONG);
  const deflated = new Blob([code]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return CODE_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** It stops reading at the limit, since a short link can inflate to a very long text. */
async function inflate(encoded: string): Promise<string> {
  const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let code = '';
  while (code.length <= LONGEST_CODE) {
    const { done, value } = await reader.read();
    if (done) return code;
    code += value;
  }
  await reader.cancel();
  return code;
}

/** Gives nothing for another fragment. The format's checksum tells when a link is not whole. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith(CODE_PREFIX)) return undefined;
  // A chat or a mail often takes the sentence's full stop or bracket into the link.
  const encoded = fragment.slice(CODE_PREFIX.length).replace(/[.,;:!?)\]'"]{1,3}$/, '');
  const code = await inflate(encoded).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  if (code.length > LONGEST_CODE) throw new Error(TOO_LONG);
  return code;
}
