// Layout adds up glyphs' exact advances, but WebKit on Linux rounds each to a pixel and Firefox to a sixtieth of one.
// No style turns that off. In such a browser pages.css sets text very large, where rounding is nothing, and shrinks it.

const magnifiedSize = 1024;
const sampleSizes = [11, 13.5, 17];
const sampleLength = 200;
const mostDrift = 0.1;

let isChecked = false;

/** Adds a face to the page. The first also serves to find out whether the browser rounds. */
export async function addToPage(family: string, bytes: BufferSource): Promise<void> {
  document.fonts.add(await new FontFace(family, bytes).load());
  if (!isChecked) {
    isChecked = true;
    document.documentElement.toggleAttribute("data-octavo-magnify", roundsAdvances(family));
  }
}

function roundsAdvances(family: string): boolean {
  const exact = widthOfSample(family, magnifiedSize) / magnifiedSize;
  return sampleSizes.some((size) => Math.abs(widthOfSample(family, size) - exact * size) > mostDrift);
}

/** The sample is spaces, which a face of any script has. */
function widthOfSample(family: string, size: number): number {
  const sample = document.createElement("span");
  sample.textContent = " ".repeat(sampleLength);
  sample.style.cssText = "all:initial;position:fixed;white-space:pre;text-rendering:geometricPrecision";
  sample.style.font = `${String(size)}px "${family}"`;
  document.body.append(sample);
  const { width } = sample.getBoundingClientRect();
  sample.remove();
  return width;
}
