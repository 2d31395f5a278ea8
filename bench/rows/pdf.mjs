// Whole processes that make a PDF.
import { blocksOfBook, book, repeated, save } from "../setup/books.mjs";
import { measureConverters } from "../setup/peers.mjs";
import { tool } from "../setup/tool.mjs";
import { compare } from "../setup/work.mjs";

export function measure() {
  const time = (file, ...args) => measureConverters(file, "--octavo", tool(), ...args);
  const { octavo, typst } = time(book(), "--only", "typst", "--runs", "7");
  const page = time(book(), "--only", "typst", "--blocks", "5", "--runs", "11");
  const ten = time(save("ten.json", repeated(blocksOfBook(), 10)), "--only", "none", "--runs", "3").octavo;
  return {
    "book, s (Typst)": compare(octavo.seconds, typst.seconds, "≤ 0.5"),
    "book, MB of memory (Typst)": compare(octavo.peakMb, typst.peakMb, "< 1"),
    "book, KB of PDF (Typst)": compare(octavo.pdfKb, typst.pdfKb, "< 1"),
    "one page, s (Typst)": compare(page.octavo.seconds, page.typst.seconds, "≤ 1"),
    "ten books, s (one)": compare(ten.seconds, octavo.seconds, "≤ 11"),
    "ten books, MB (one)": compare(ten.peakMb, octavo.peakMb, "≤ 4"),
  };
}
