// Gives the browser the faces that a server has measured with. Fonts/PageFonts.cs calls it.

import { addToPage } from "./advances";
import { fetchAsset } from "./harfbuzz";

const has = (family: string) => [...document.fonts].some((face) => face.family.replaceAll('"', "") === family);

/** Whether the page has the face, or could take it from the bundled file of that name and length. */
export async function findFace(family: string, fileName: string | null, length: number): Promise<boolean> {
  if (!has(family) && fileName) {
    const bytes = await fetchAsset(fileName);
    if (bytes.length === length) {
      await addToPage(family, bytes);
    }
  }
  return has(family);
}

export async function addFace(family: string, content: { arrayBuffer(): Promise<ArrayBuffer> }): Promise<void> {
  await addToPage(family, await content.arrayBuffer());
}
