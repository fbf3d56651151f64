// @ts-check

/** @type {(packed: BlobPart) => Promise<ArrayBuffer>} */
export const inflate = (packed) =>
    new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();

/** @param {string} text */
export function fromBase64(text) {
    const characters = atob(text);
    const bytes = new Uint8Array(characters.length);
    for (let i = 0; i < bytes.length; i++) {
        bytes[i] = characters.charCodeAt(i);
    }
    return bytes;
}
