// The browser has long begun the download by then.
const KEEP_ADDRESS_MS = 60_000;

/**
 * Put a PNG of the canvas among the browser's downloads, and with `share` offer to send it too.
 * Throw if the browser cannot make the picture.
 */
export async function savePicture(canvas: HTMLCanvasElement, name: string, share: boolean) {
  const png = await new Promise<Blob | null>((made) => canvas.toBlob(made, "image/png"));
  if (!png) throw new Error("The browser made no PNG of the picture.");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(png);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
  const files = [new File([png], name, { type: png.type })];
  // The picture is saved, whether or not the player goes on to send it.
  if (share && navigator.canShare?.({ files })) navigator.share({ files }).catch(() => {});
}
