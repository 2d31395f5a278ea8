using System.Runtime.InteropServices;
using System.Text.Json;
using Octavo.Nodes;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Upkeep;

/// <summary>How much of each word and picture a version has, wherever they stand in it.</summary>
internal sealed class WordTally
{
    // In characters: a few sentences or a picture always count as much, and a few words never do.
    private const int AlwaysLarge = 200;
    private const int NeverLarge = 20;

    private readonly Dictionary<string, long> _weights = [];

    public WordTally(VersionRow version)
    {
        using var json = new MemoryStream();
        using (var packed = PackedContent.Open(version))
        {
            packed.CopyTo(json);
        }

        AddContent(json.GetBuffer().AsSpan(0, (int)json.Length));
        foreach (var gap in PictureGap.ListOf(version.Pictures))
        {
            Add(gap.Hash, AlwaysLarge);
        }
    }

    /// <summary>Whether a later version lacks a picture, a few sentences, or half of a short text.</summary>
    public bool HasMuchMissingFrom(WordTally later)
    {
        var missing = _weights.Sum(word => Math.Max(0, word.Value - later._weights.GetValueOrDefault(word.Key)));
        return missing >= Math.Clamp(_weights.Values.Sum() / 2, NeverLarge, AlwaysLarge);
    }

    // The JSON is read as it is, so that text counts in headers, notes and nodes of unknown types too.
    private void AddContent(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = JsonText.MaxDepth });
        while (reader.Read())
        {
            var isName = reader.TokenType == JsonTokenType.PropertyName;
            var isText = isName && reader.ValueTextEquals("text"u8);
            var isSource = isName && reader.ValueTextEquals("src"u8);
            if (!(isText || isSource) || !reader.Read() || reader.TokenType != JsonTokenType.String)
            {
                continue;
            }

            if (isSource)
            {
                Add(reader.GetString()!, AlwaysLarge);
                continue;
            }

            foreach (var word in Terms.WordsOf(reader.GetString()!))
            {
                Add(word.Text, word.End - word.Start + 1);
            }
        }
    }

    private void Add(string word, int weight) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_weights, word, out _) += weight;
}
