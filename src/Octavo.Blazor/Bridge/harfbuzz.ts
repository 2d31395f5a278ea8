// The two WebAssembly builds of harfbuzzjs, called directly. Its own wrapper makes an object for every glyph.

type Pointer = number;

interface Core {
  memory: WebAssembly.Memory;
  malloc(size: number): Pointer;
  free(block: Pointer): void;
  hb_blob_create(data: Pointer, length: number, mode: number, user: Pointer, destroy: Pointer): Pointer;
  hb_blob_destroy(blob: Pointer): void;
  hb_face_create(blob: Pointer, index: number): Pointer;
  hb_face_destroy(face: Pointer): void;
}

export interface Shaper extends Core {
  __wasm_call_ctors(): void;
  hb_font_create(face: Pointer): Pointer;
  hb_font_get_glyph_extents(font: Pointer, glyph: number, extents: Pointer): number;
  hb_language_from_string(name: Pointer, length: number): Pointer;
  hb_buffer_create(): Pointer;
  hb_buffer_clear_contents(buffer: Pointer): void;
  hb_buffer_add_utf16(buffer: Pointer, text: Pointer, length: number, start: number, count: number): void;
  hb_buffer_set_direction(buffer: Pointer, direction: number): void;
  hb_buffer_set_language(buffer: Pointer, language: Pointer): void;
  hb_buffer_set_script(buffer: Pointer, script: number): void;
  hb_buffer_guess_segment_properties(buffer: Pointer): void;
  hb_buffer_get_length(buffer: Pointer): number;
  hb_buffer_get_glyph_infos(buffer: Pointer, length: Pointer): Pointer;
  hb_buffer_get_glyph_positions(buffer: Pointer, length: Pointer): Pointer;
  hb_shape(font: Pointer, buffer: Pointer, features: Pointer, featureCount: number): void;
}

export interface Subsetter extends Core {
  _initialize(): void;
  hb_blob_get_data(blob: Pointer, length: Pointer): Pointer;
  hb_blob_get_length(blob: Pointer): number;
  hb_face_reference_blob(face: Pointer): Pointer;
  hb_set_add(set: Pointer, value: number): void;
  hb_subset_input_create_or_fail(): Pointer;
  hb_subset_input_destroy(input: Pointer): void;
  hb_subset_input_set(input: Pointer, kind: number): Pointer;
  hb_subset_input_set_flags(input: Pointer, flags: number): void;
  hb_subset_or_fail(face: Pointer, input: Pointer): Pointer;
}

const wasmPageSize = 65536;
const readOnlyMemory = 1;

/** Downloads a file of the fonts folder beside this module, or one at an address, which has a slash. */
export async function fetchAsset(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const url = name.includes("/") ? new URL(name, document.baseURI) : new URL(`fonts/${name}`, import.meta.url);
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`${url.href} could not be loaded: the server answered ${String(response.status)}.`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadShaper(): Promise<Shaper> {
  const stop = () => {
    throw new Error("HarfBuzz stopped.");
  };
  const growMemory = (size: number) => {
    shaper.memory.grow(Math.ceil((size - shaper.memory.buffer.byteLength) / wasmPageSize));
    return 1;
  };
  const { instance } = await WebAssembly.instantiate(await fetchAsset("harfbuzz.wasm"), {
    wasi_snapshot_preview1: { proc_exit: stop },
    env: {
      emscripten_resize_heap: growMemory,
      _emscripten_runtime_keepalive_clear: stop,
      _abort_js: stop,
      _setitimer_js: stop,
    },
  });
  const shaper = instance.exports as unknown as Shaper;
  shaper.__wasm_call_ctors();
  return shaper;
}

export async function loadSubsetter(): Promise<Subsetter> {
  const { instance } = await WebAssembly.instantiate(await fetchAsset("harfbuzz-subset.wasm"));
  const subsetter = instance.exports as unknown as Subsetter;
  subsetter._initialize();
  return subsetter;
}

/** Copies bytes into HarfBuzz's memory. The caller frees them. */
export function copyIn(hb: Core, bytes: Uint8Array): Pointer {
  const block = hb.malloc(bytes.length);
  new Uint8Array(hb.memory.buffer).set(bytes, block);
  return block;
}

/** Opens the font at `data`, which must outlive the face. */
export function createFace(hb: Core, data: Pointer, length: number): Pointer {
  const blob = hb.hb_blob_create(data, length, readOnlyMemory, 0, 0);
  const face = hb.hb_face_create(blob, 0);
  hb.hb_blob_destroy(blob);
  return face;
}
