using System.Runtime.InteropServices;
using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>Writes the fields of one node as JSON.</summary>
public sealed class FieldWriter
{
    private readonly Utf8JsonWriter _json;
    private readonly Action<RootNode> _writeStory;

    internal FieldWriter(Utf8JsonWriter json, Action<RootNode> writeStory)
    {
        _json = json;
        _writeStory = writeStory;
    }

    /// <summary>If it is set, it collects the names that are written.</summary>
    internal HashSet<string>? Written { get; set; }

    /// <summary>Fields that an unknown node brought along. They win over any of the same name.</summary>
    internal ValueList<UnknownSource.Field>? Kept { get; set; }

    /// <summary>Writes a string, or <c>null</c> for null.</summary>
    public void Write(string name, string? value)
    {
        if (Begin(name))
        {
            JsonStrings.Write(_json, value);
        }
    }

    /// <summary>Writes a number, which must be finite.</summary>
    public void Write(string name, double value)
    {
        if (Begin(name))
        {
            _json.WriteNumberValue(value);
        }
    }

    /// <summary>Writes a number without a fraction.</summary>
    public void Write(string name, int value)
    {
        if (Begin(name))
        {
            _json.WriteNumberValue(value);
        }
    }

    /// <summary>Writes <c>true</c> or <c>false</c>.</summary>
    public void Write(string name, bool value)
    {
        if (Begin(name))
        {
            _json.WriteBooleanValue(value);
        }
    }

    /// <summary>Writes any JSON, such as an object or an array.</summary>
    public void Write(string name, JsonElement value)
    {
        if (Begin(name))
        {
            WriteValue(_json, value);
        }
    }

    /// <summary>Leaves the field out when the value is null.</summary>
    public void WriteIfSet(string name, string? value)
    {
        if (value is not null)
        {
            Write(name, value);
        }
    }

    /// <inheritdoc cref="WriteIfSet(string, string?)"/>
    public void WriteIfSet(string name, double? value)
    {
        if (value is { } number)
        {
            Write(name, number);
        }
    }

    internal static void WriteValue(Utf8JsonWriter json, JsonElement value) =>
        json.WriteRawValue(JsonMarshal.GetRawUtf8Value(value), skipInputValidation: true);

    internal void Write(JsonEncodedText name, string? value)
    {
        if (Begin(name))
        {
            JsonStrings.Write(_json, value);
        }
    }

    internal void Write(JsonEncodedText name, int value)
    {
        if (Begin(name))
        {
            _json.WriteNumberValue(value);
        }
    }

    internal void Write(string name, StoredValue value)
    {
        if (Begin(name))
        {
            value.Write(_json, _writeStory);
        }
    }

    internal void Write(string name, ValueList<string> values) => WriteArray(name, values, JsonStrings.Write);

    internal void Write(string name, ValueList<double> values) =>
        WriteArray(name, values, (json, number) => json.WriteNumberValue(number));

    private void WriteArray<T>(string name, ValueList<T> values, Action<Utf8JsonWriter, T> write)
    {
        Written?.Add(name);
        _json.WriteStartArray(name);
        foreach (var value in values)
        {
            write(_json, value);
        }

        _json.WriteEndArray();
    }

    private bool Begin(string name)
    {
        if (Kept is not null && IsKept(name))
        {
            return false;
        }

        Written?.Add(name);
        _json.WritePropertyName(name);
        return true;
    }

    private bool Begin(JsonEncodedText name)
    {
        if (Kept is not null && IsKept(name.Value))
        {
            return false;
        }

        Written?.Add(name.Value);
        _json.WritePropertyName(name);
        return true;
    }

    private bool IsKept(string name) => Kept!.Any(field => field.Name == name);
}
