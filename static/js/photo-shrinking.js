// Makes a photo small enough for a classroom's network. In any doubt it is left to the server.

window.shrinkPhoto = (() => {
  const SMALL_ENOUGH = 1024 * 1024;
  const LEGIBLE_PIXELS = 6e6;
  // Decoding more could cost a phone the whole tab.
  const MOST_PIXELS = 70e6;

  // A browser draws half a file without complaint, and the copy would pass for a whole photo.
  function isWholePhoto(bytes) {
    const text = (from, to) => String.fromCharCode(...bytes.subarray(from, to));
    if (text(1, 4) === "PNG") return text(-12).includes("IEND");
    if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return false;
    // The segments before the pixels may hold a preview, with an end mark of its own.
    let at = 2;
    while (bytes[at] === 0xff && bytes[at + 1] !== 0xda) at += 2 + bytes[at + 2] * 256 + bytes[at + 3];
    if (bytes[at] !== 0xff) return false;
    while ((at = bytes.indexOf(0xff, at) + 1)) if (bytes[at] === 0xd9) return true;
    return false;
  }

  async function redrawn(address) {
    const image = new Image();
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: address }));
    const pixels = image.naturalWidth * image.naturalHeight;
    if (pixels > MOST_PIXELS) return null;
    const scale = Math.min(1, Math.sqrt(LEGIBLE_PIXELS / pixels));
    const canvas = document.createElement("canvas");
    const width = (canvas.width = Math.ceil(image.naturalWidth * scale));
    const height = (canvas.height = Math.ceil(image.naturalHeight * scale));
    const pen = canvas.getContext("2d", { willReadFrequently: true });
    const middleRow = () => new Uint32Array(pen.getImageData(0, height >> 1, width, 1).data.buffer);
    const isBlank = () => middleRow().every((colour) => colour === 0xffffffff);
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, width, height);
    // A browser that resists fingerprinting gives back noise, and one short of memory draws nothing.
    if (!isBlank()) return null;
    pen.imageSmoothingQuality = "high";
    pen.drawImage(image, 0, 0, width, height);
    if (isBlank()) return null;
    const jpeg = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.82));
    canvas.width = 0;
    return new Uint8Array(await jpeg.arrayBuffer());
  }

  return async (bytes) => {
    if (bytes.length <= SMALL_ENOUGH || !isWholePhoto(bytes)) return bytes;
    const address = URL.createObjectURL(new Blob([bytes]));
    const small = await redrawn(address).catch(() => null);
    URL.revokeObjectURL(address);
    return small && small.length < bytes.length ? small : bytes;
  };
})();
