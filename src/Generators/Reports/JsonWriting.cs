using System.Globalization;
using System.Text.Json;

namespace Parsergen.Generators.Reports;

/// <summary>
/// Writes the JSON shapes that reports share. Where the name is null, a value is written and not a property.
/// </summary>
internal static class JsonWriting
{
    extension(Utf8JsonWriter json)
    {
        /// <summary>Writes an object, whose properties the action writes.</summary>
        public void Object(string? name, Action members)
        {
            json.Name(name);
            json.WriteStartObject();
            members();
            json.WriteEndObject();
        }

        /// <summary>Writes an array, with a value for each item.</summary>
        public void Array<T>(string? name, IEnumerable<T> items, Action<T> write)
        {
            json.Name(name);
            json.WriteStartArray();
            foreach (T item in items)
            {
                write(item);
            }

            json.WriteEndArray();
        }

        public void Objects<T>(string? name, IEnumerable<T> items, Action<T> members) =>
            json.Array(name, items, item => json.Object(null, () => members(item)));

        public void Strings(string? name, IEnumerable<string> items) => json.Array(name, items, json.WriteStringValue);

        /// <summary>Writes a word as the array of its letters, or else null.</summary>
        public void Word(string name, IEnumerable<string>? letters)
        {
            if (letters is null)
            {
                json.WriteNull(name);
            }
            else
            {
                json.Strings(name, letters);
            }
        }

        public void Numbers(string? name, IEnumerable<int> items) => json.Array(name, items, json.WriteNumberValue);

        public void Number(string name, int? value) => json.Raw(name, value?.ToString(CultureInfo.InvariantCulture));

        public void Boolean(string name, bool? value) => json.Raw(name, value?.ToString().ToLowerInvariant());

        /// <summary>Writes an object with a property for each item.</summary>
        public void Map<T>(string? name, IEnumerable<T> items, Action<T> property)
        {
            json.Name(name);
            json.WriteStartObject();
            foreach (T item in items)
            {
                property(item);
            }

            json.WriteEndObject();
        }

        private void Raw(string name, string? value)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(value ?? "null");
        }

        private void Name(string? name)
        {
            if (name is not null)
            {
                json.WritePropertyName(name);
            }
        }
    }
}
