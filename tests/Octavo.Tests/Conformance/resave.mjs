// Opens each line of standard input in real Lexical, and prints what that saves.

import { readFileSync } from "node:fs";
import { CodeHighlightNode, CodeNode } from "@lexical/code";
import { HorizontalRuleNode } from "@lexical/extension";
import { HashtagNode } from "@lexical/hashtag";
import { createHeadlessEditor } from "@lexical/headless";
import { AutoLinkNode, LinkNode } from "@lexical/link";
import { ListItemNode, ListNode } from "@lexical/list";
import { MarkNode } from "@lexical/mark";
import { HeadingNode, QuoteNode } from "@lexical/rich-text";
import { TableCellNode, TableNode, TableRowNode } from "@lexical/table";

const editor = createHeadlessEditor({
  nodes: [
    AutoLinkNode,
    CodeHighlightNode,
    CodeNode,
    HashtagNode,
    HeadingNode,
    HorizontalRuleNode,
    LinkNode,
    ListItemNode,
    ListNode,
    MarkNode,
    QuoteNode,
    TableCellNode,
    TableNode,
    TableRowNode,
  ],
  onError(error) {
    throw error;
  },
});

for (const line of readFileSync(0, "utf8").split("\n")) {
  editor.setEditorState(editor.parseEditorState(line));
  console.log(JSON.stringify(editor.getEditorState()));
}
