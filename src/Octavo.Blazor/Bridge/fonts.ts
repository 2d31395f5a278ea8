// What Fonts/FontModule.cs imports. Text and glyphs cross the boundary as memory, one call for a whole span.

import { addToPage } from "./advances";
import { copyIn, createFace, fetchAsset, loadShaper, loadSubsetter, type Shaper, type Subsetter } from "./harfbuzz";

/** A span of .NET's memory, valid until the call returns. */
interface MemoryView<T> {
  readonly length: number;
  set(source: T): void;
}

declare function getDotnetRuntime(id: number): { localHeapViewU8(): Uint8Array; localHeapViewI32(): Int32Array };

const runtime = getDotnetRuntime(0);

const leftToRight = 4;
const rightToLeft = 5;
const glyphSet = 0;
const droppedTableSet = 3;

// A ShapedGlyph, an hb_glyph_info_t and an hb_glyph_position_t are five 32-bit numbers each.
const glyphFields = 5;
const featureBytes = 16;

const files = new Map<number, Uint8Array>();
const embedded = new Map<string, number>();
const settings: { font: number; script: number; direction: number; features: number; featureCount: number }[] = [];
let starting: Promise<void> | undefined;
let subsetter: Subsetter | undefined;
let hb: Shaper;
let buffer: number;
let language: number;
let scratch = 0;
let scratchSize = 0;
let views = { bytes: new Uint8Array(), numbers: new Int32Array() };

async function start(): Promise<void> {
  try {
    hb = await loadShaper();
  } catch (error) {
    starting = undefined;
    throw error;
  }
  buffer = hb.hb_buffer_create();
  language = hb.hb_language_from_string(copyIn(hb, new TextEncoder().encode("und")), 3);
}

function reserveScratch(size: number): number {
  if (size > scratchSize) {
    hb.free(scratch);
    scratchSize = Math.max(size * 2, 1024);
    scratch = hb.malloc(scratchSize);
  }
  return scratch;
}

/** Fetches a font once, for both HarfBuzz and CSS, and returns its handle. */
export async function openFont(fileName: string, cssFamily: string): Promise<number> {
  const [bytes] = await Promise.all([fetchAsset(fileName), (starting ??= start())]);
  return open(bytes, cssFamily);
}

/** Opens a font that a document carries. Its CSS family stands for its bytes, so a document may come and go. */
export async function openBytes(bytes: Uint8Array<ArrayBuffer>, cssFamily: string): Promise<number> {
  const font = embedded.get(cssFamily) ?? (await open(bytes, cssFamily));
  embedded.set(cssFamily, font);
  return font;
}

async function open(bytes: Uint8Array<ArrayBuffer>, cssFamily: string): Promise<number> {
  await addToPage(cssFamily, bytes);
  const font = hb.hb_font_create(createFace(hb, copyIn(hb, bytes), bytes.length));
  files.set(font, bytes);
  return font;
}

/** Fetches a file that is served beside the fonts. .NET cannot take an array from a promise, so it is wrapped. */
export async function fetchFile(fileName: string): Promise<{ bytes: Uint8Array }> {
  return { bytes: await fetchAsset(fileName) };
}

export function readFont(font: number): Uint8Array {
  const bytes = files.get(font);
  if (!bytes) {
    throw new Error("The font is not open.");
  }
  return bytes;
}

/** Notes how a font is to be shaped, and returns a number for that. `features` are hb_feature_t. */
export function addSetting(font: number, script: number, isRightToLeft: boolean, features: Int32Array): number {
  const bytes = new Uint8Array(features.buffer, features.byteOffset, features.byteLength);
  const direction = isRightToLeft ? rightToLeft : leftToRight;
  settings.push({ font, script, direction, features: copyIn(hb, bytes), featureCount: bytes.length / featureBytes });
  return settings.length - 1;
}

/** Returns the number of glyphs, and writes them to `glyphs` if there is room. The addresses are .NET's. */
export function shape(setting: number, text: number, length: number, glyphs: number, room: number): number {
  const count = shapeIntoBuffer(setting, text, length);
  if (count <= room) {
    copyGlyphs(count, glyphs);
  }

  return count;
}

/** Returns the sum of the glyphs' advances. */
export function measure(setting: number, text: number, length: number): number {
  const count = shapeIntoBuffer(setting, text, length);
  const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) >>> 2;
  const { numbers } = heap();
  let width = 0;
  for (let i = 0; i < count * glyphFields; i += glyphFields) {
    width += numbers[positions + i];
  }

  return width;
}

function shapeIntoBuffer(setting: number, text: number, length: number): number {
  const { font, script, direction, features, featureCount } = settings[setting];
  const textAt = reserveScratch(length * 2);
  const [from, to] = [runtime.localHeapViewU8(), heap().bytes];
  for (let i = 0; i < length * 2; i++) {
    to[textAt + i] = from[text + i];
  }

  hb.hb_buffer_clear_contents(buffer);
  hb.hb_buffer_add_utf16(buffer, textAt, length, 0, length);
  hb.hb_buffer_set_direction(buffer, direction);
  hb.hb_buffer_set_language(buffer, language);
  hb.hb_buffer_set_script(buffer, script);
  hb.hb_buffer_guess_segment_properties(buffer);
  hb.hb_shape(font, buffer, features, featureCount);
  return hb.hb_buffer_get_length(buffer);
}

/** Views of HarfBuzz's memory, which are emptied when it grows. */
function heap() {
  if (views.bytes.length === 0) {
    views = { bytes: new Uint8Array(hb.memory.buffer), numbers: new Int32Array(hb.memory.buffer) };
  }
  return views;
}

/** Writes each glyph as a ShapedGlyph: id, cluster, advance, x offset, y offset. */
function copyGlyphs(count: number, address: number): void {
  const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) >>> 2;
  const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) >>> 2;
  const [from, to, glyphs] = [heap().numbers, runtime.localHeapViewI32(), address >>> 2];
  for (let i = 0; i < count * glyphFields; i += glyphFields) {
    to[glyphs + i] = from[infos + i];
    to[glyphs + i + 1] = from[infos + i + 2];
    to[glyphs + i + 2] = from[positions + i];
    to[glyphs + i + 3] = from[positions + i + 2];
    to[glyphs + i + 4] = from[positions + i + 3];
  }
}

/** Writes a glyph's left, top, width and downward height. */
export function measureInk(font: number, glyph: number, extents: MemoryView<Int32Array>): void {
  const at = reserveScratch(extents.length * Int32Array.BYTES_PER_ELEMENT);
  hb.hb_font_get_glyph_extents(font, glyph, at);
  extents.set(new Int32Array(hb.memory.buffer, at, extents.length));
}

export async function startSubsetter(): Promise<void> {
  subsetter ??= await loadSubsetter();
}

export function subset(font: number, glyphs: Int32Array, flags: number, droppedTables: Int32Array): Uint8Array {
  const cutter = subsetter;
  if (!cutter) {
    throw new Error("The subsetter has not been started.");
  }

  const bytes = readFont(font);
  const data = copyIn(cutter, bytes);
  const face = createFace(cutter, data, bytes.length);
  const input = cutter.hb_subset_input_create_or_fail();
  cutter.hb_subset_input_set_flags(input, flags);
  for (const glyph of glyphs) {
    cutter.hb_set_add(cutter.hb_subset_input_set(input, glyphSet), glyph);
  }
  for (const tag of droppedTables) {
    cutter.hb_set_add(cutter.hb_subset_input_set(input, droppedTableSet), tag);
  }

  const cutFace = cutter.hb_subset_or_fail(face, input);
  try {
    if (cutFace === 0) {
      throw new Error("A font is damaged: its glyphs could not be copied into the PDF.");
    }
    const blob = cutter.hb_face_reference_blob(cutFace);
    const at = cutter.hb_blob_get_data(blob, 0);
    const result = new Uint8Array(cutter.memory.buffer, at, cutter.hb_blob_get_length(blob)).slice();
    cutter.hb_blob_destroy(blob);
    return result;
  } finally {
    cutter.hb_face_destroy(cutFace);
    cutter.hb_subset_input_destroy(input);
    cutter.hb_face_destroy(face);
    cutter.free(data);
  }
}
