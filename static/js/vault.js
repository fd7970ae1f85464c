// Seals what waits on this device. The key comes with its owner's pages and is never stored, so the
// next person at this computer can read nothing. Browsers offer their own ciphers only over HTTPS.
{
  const { owner, key } = document.currentScript.dataset;
  const secret = Uint8Array.from(key.match(/../g), (pair) => parseInt(pair, 16));
  const { nonceLength } = nacl.secretbox;

  window.vault = {
    owner,
    seal(bytes) {
      const nonce = nacl.randomBytes(nonceLength);
      const box = nacl.secretbox(bytes, nonce, secret);
      const sealed = new Uint8Array(nonceLength + box.length);
      sealed.set(nonce);
      sealed.set(box, nonceLength);
      return sealed;
    },
    open(sealed) {
      if (sealed.length < nonceLength) return null;
      return nacl.secretbox.open(sealed.subarray(nonceLength), sealed.slice(0, nonceLength), secret);
    },
  };
}
