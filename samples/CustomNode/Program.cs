using CustomNode;
using Octavo;
using Octavo.Behaviors;
using Octavo.Editing;

var editor = new Editor(new Callouts(), new History()).OpenText("Do not open the valve.");

var word = editor.Document.Search(new SearchQuery("not")).First();
editor.Update(tx => tx.Select(word.Anchor, word.Focus));
editor.Press("Ctrl+Shift+U");
editor.Dispatch(Commands.SetBlockType, new CalloutNode("warning"));

var json = editor.Document.ToJson();
var callout = (CalloutNode)new Editor(new Callouts()).OpenJson(json).Document.Root.Children[0];
Console.WriteLine($"{callout.Tone}: {callout.TextContent}");
Console.WriteLine($"History: {string.Join(", ", editor.Find<History>()!.Entries.Select(entry => entry.Name))}");
