using Octavo.Nodes;

namespace Octavo.Cli.Serve;

/// <summary>What the editor shows when it is given no file.</summary>
internal static class SampleDocument
{
    public static Document Create() => new(
        new HeadingNode(1, "The shape of a page"),
        new ParagraphNode(
            new TextNode("A short tour of Octavo, and of the craft that it borrows from")
            {
                Style = "color: #596273;font-size: 14pt;",
            }),
        new ParagraphNode(
            "This document is laid out on real pages, and you can edit it. Click anywhere and type. "
            + "When a line no longer fits, it moves to the next page; take the words out again and it "
            + "comes back. Press ",
            Bold("Ctrl+B"),
            " for bold, ",
            Bold("Ctrl+I"),
            " for italic and ",
            Bold("Ctrl+Z"),
            " to undo. When you download the PDF, every line in it will end at the same word as it "
            + "does here."),
        new HeadingNode(2, "Three folds"),
        new ParagraphNode(
            "A printer who folds a sheet of paper once has a ",
            Italic("folio"),
            ": two leaves, four pages. A second fold makes a ",
            Italic("quarto"),
            ". A third makes an ",
            Italic("octavo"),
            ", eight leaves and sixteen pages, and a book that can be held in one hand. The word "
            + "names the folding rather than a size, so an octavo is as large or as small as the sheet "
            + "that it came from."),
        new ParagraphNode(
            "Small books existed long before anyone thought them important. They held prayers, "
            + "mostly, and were carried about until they fell apart. Serious works were printed large "
            + "and stayed on a desk. Then, in Venice in 1501, Aldus Manutius brought out Virgil as an "
            + "octavo, with no commentary crowding the margins and in a new sloping type that we now "
            + "call ",
            Italic("italic"),
            ". A reader could take the classics on a journey. Other printers copied the format within "
            + "a few years, and the novel on your shelf is its descendant."),
        new QuoteNode(
            "A page is the one part of a book that the author does not write, and the first thing "
            + "that the reader sees."),
        new ParagraphNode(
            "Folding has a consequence that is easy to miss. The sixteen pages of a gathering are "
            + "printed on two sides of one sheet, so the compositor had to know where each page would "
            + "end before he could print any of them. He worked it out from the manuscript, counting "
            + "words and lines, in a process called ",
            Italic("casting off"),
            ". When he guessed badly he had to crowd the last lines with abbreviations, or pad them "
            + "with white space. Every program that prints a document still casts off. It only does it "
            + "faster."),
        new HeadingNode(2, "Why pages still matter"),
        new ParagraphNode(
            "Most text today has no pages. It runs down a screen for as long as it needs to and takes "
            + "whatever width it is given. That suits news and messages very well. It suits a contract "
            + "rather less. Two people on the telephone need to be able to say “the second paragraph "
            + "on page four” and be looking at the same words. A signature belongs under the clause "
            + "that it agrees to, not alone at the top of an empty sheet. A clinical note is filed, "
            + "copied and produced again years later, and must look the same each time."),
        new ParagraphNode(
            "So documents of this kind are written on a screen and end up on pages, and the trouble "
            + "lies in between. If one program draws the screen and another makes the PDF, they will "
            + "disagree. The difference may be a fraction of a point in the width of one letter, but it "
            + "is enough to push a word to the next line, a line to the next page, and a heading away "
            + "from the text that it introduces. The writer finds out after sending it."),
        new ParagraphNode(
            "Octavo avoids the disagreement by having only one opinion. The same engine measures the "
            + "same font files, in the browser and on the server. The browser is never asked to wrap a "
            + "line. It is told where each one goes."),
        new HeadingNode(2, "From letters to lines"),
        new ParagraphNode(
            "Setting a paragraph takes three steps, and each is harder than it looks."),
        new HeadingNode(3, "Shaping"),
        new ParagraphNode(
            "The width of a word is not the sum of the widths of its letters. In ",
            Bold("AVATAR"),
            " the sloping capitals tuck under one another, which is called ",
            Italic("kerning"),
            ". In many typefaces the first two letters of ",
            Italic("fine"),
            " and ",
            Italic("flow"),
            " merge into a single shape, a ",
            Italic("ligature"),
            ". In Arabic almost every letter changes its form to join its neighbours, and in the "
            + "scripts of India a vowel may be drawn before the consonant that it follows. Turning "
            + "characters into positioned shapes is called ",
            Italic("shaping"),
            ", and nothing can be measured until it is done."),
        new HeadingNode(3, "Breaking"),
        new ParagraphNode(
            "A line may end at a space, after a hyphen or beside a dash—like this one—but not between "
            + "a number and its percent sign, and not just before a closing bracket. Chinese and "
            + "Japanese have no spaces and may break almost anywhere, except before certain marks. The "
            + "Unicode Standard gathers these habits into a few dozen rules. With the permitted places "
            + "known, the engine takes words until the next would not fit, and starts a new line."),
        new HeadingNode(3, "Flowing"),
        new ParagraphNode(
            "Lines are then poured into pages, and here taste comes in. The first line of a paragraph "
            + "should not be left behind at the foot of a page, and its last line should not be sent "
            + "on alone to the head of the next. Printers call these ",
            Italic("orphans"),
            " and ",
            Italic("widows"),
            ", though they have never agreed on which is which. A heading must stay with what follows "
            + "it. Each rule is kept by ending the page a little early, which nobody notices; that is "
            + "the point."),
        new QuoteNode(
            "Good typesetting is mostly a list of things that the reader is spared."),
        new HeadingNode(2, "Editing without waiting"),
        new ParagraphNode(
            "A change on the first page can, in principle, move every line in a book. An editor that "
            + "took this to heart would lay out the whole book after every key, and typing would grow "
            + "slower as the manuscript grew longer. In practice a change dies away quickly. Most keys "
            + "alter one paragraph and leave its height alone. When a paragraph does gain a line, the "
            + "next page or two shift, and then some slack at the foot of a page takes up the "
            + "difference."),
        new ParagraphNode(
            "Octavo remembers where each page starts. After an edit it begins just before the change "
            + "and stops as soon as a page starts where it did before, since everything from there on "
            + "must be as it was. It also draws only the pages that you can see. A key therefore costs "
            + "about the same in a long novel as in a one-page letter."),
        new HeadingNode(2, "Things to try"),
        new ParagraphNode(
            Bold("Push a line over the edge."),
            " Put the caret in the first paragraph and press Enter a few times, watching the foot of "
            + "the page. Then undo, and see the lines return."),
        new ParagraphNode(
            Bold("Select across pages."),
            " Drag from one page into the next, or hold Shift and use the arrow keys. Double-click to "
            + "select a word, and triple-click for a paragraph."),
        new ParagraphNode(
            Bold("Open a document of your own."),
            " Octavo reads and writes the JSON of the Lexical editor. Anything in the file that it "
            + "does not recognise is kept, and is still there when you save."),
        new ParagraphNode(
            Bold("Compare the PDF."),
            " Download it, open it beside this window, and pick any line on any page. It will begin "
            + "and end with the same words, in the same place."));

    private static TextNode Bold(string text) => new(text, TextFormat.Bold);

    private static TextNode Italic(string text) => new(text, TextFormat.Italic);
}
