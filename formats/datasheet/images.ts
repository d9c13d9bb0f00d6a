/** A PDF's pages as pictures. Drawing them takes an optional package, and without it there are none. */
import type { Datasheet } from "./datasheet.js";

/** Its size is the page's, in points. */
export interface PageImage {
  uri: string;
  width: number;
  height: number;
}

/** Pixels to a point: small print stays legible. */
const SCALE = 1.6;
/** In characters of all the pictures together, which leaves a report under 10 MB. */
const ROOM = 8e6;

export async function pageImages({ pdf }: Pick<Datasheet, "pdf">, pages: number[]): Promise<Map<number, PageImage>> {
  const images = new Map<number, PageImage>();
  const canvasImport = () => import("@napi-rs/canvas");
  const canvases = pdf && pages.length > 0 ? await canvasImport().catch(() => undefined) : undefined;
  if (!pdf || !canvases) return images;
  supplyTransfer();
  const { createIsomorphicCanvasFactory, getDocumentProxy } = await import("unpdf");
  const CanvasFactory = await createIsomorphicCanvasFactory(canvasImport);
  const document = await getDocumentProxy(new Uint8Array(pdf), { verbosity: 0, CanvasFactory, disableFontFace: true });
  let used = 0;
  for (const number of new Set(pages)) {
    const page = await document.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: Math.min(SCALE, 2000 / Math.max(width, height)) });
    const canvas = canvases.createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
    const drawn = await page.render({ canvas: canvas as never, viewport }).promise.then(
      () => true,
      () => false,
    );
    const uri = drawn ? `data:image/webp;base64,${canvas.toBuffer("image/webp", 60).toString("base64")}` : "";
    used += uri.length;
    if (used > ROOM) break;
    if (drawn) images.set(number, { uri, width, height });
  }
  await document.loadingTask.destroy();
  return images;
}

/** PDF.js needs it to draw a font. Node 20 lacks it, and every page then comes out blank. */
function supplyTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength) {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}
