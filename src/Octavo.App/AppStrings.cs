using Octavo.Blazor;

namespace Octavo.App;

/// <summary>The editor's words, with those of the screens around it.</summary>
internal static class AppStrings
{
    public static UiStrings For(string language) => UiStrings.For(language) is var editor && editor == UiStrings.German
        ? editor.With(German())
        : editor;

    private static Dictionary<string, string> German() => new()
    {
        ["Back to the document"] = "Zurück zum Dokument",
        ["Bin"] = "Papierkorb",
        ["Blank document"] = "Leeres Dokument",
        ["Changes to “{0}” are in this browser, and could not be saved yet."] =
            "Änderungen an „{0}“ liegen in diesem Browser und konnten noch nicht gespeichert werden.",
        ["d MMM yyyy, HH:mm"] = "dd.MM.yyyy, HH:mm",
        ["Delete"] = "Löschen",
        ["Documents"] = "Dokumente",
        ["Erase"] = "Entfernen",
        ["Erase for good"] = "Endgültig entfernen",
        ["Erasing “{0}” and its versions cannot be undone."] =
            "„{0}“ und alle Versionen zu entfernen, lässt sich nicht rückgängig machen.",
        ["Import"] = "Importieren",
        ["Importing…"] = "Wird importiert …",
        ["Log in"] = "Anmelden",
        ["Log out"] = "Abmelden",
        ["New from template"] = "Neu aus Vorlage",
        ["Newer"] = "Neuere",
        ["No document has all of these words."] = "Kein Dokument enthält alle diese Wörter.",
        ["Not saved yet: kept in this browser"] = "Noch nicht gespeichert: liegt in diesem Browser",
        ["Not saved: {0}"] = "Nicht gespeichert: {0}",
        ["Older"] = "Ältere",
        ["Open the other text"] = "Den anderen Text öffnen",
        ["Password"] = "Passwort",
        ["Restore"] = "Wiederherstellen",
        ["Restore this version"] = "Diese Version wiederherstellen",
        ["Saved"] = "Gespeichert",
        ["Saving…"] = "Wird gespeichert …",
        ["Search all documents"] = "Alle Dokumente durchsuchen",
        ["Search results"] = "Suchergebnisse",
        ["Show"] = "Anzeigen",
        ["Template"] = "Vorlage",
        ["The bin is empty."] = "Der Papierkorb ist leer.",
        ["The name or password is wrong, or there have been too many attempts."] =
            "Name oder Passwort ist falsch, oder es gab zu viele Versuche.",
        ["The server cannot be reached."] = "Der Server ist nicht erreichbar.",
        ["There are no documents yet."] = "Es gibt noch keine Dokumente.",
        ["There is no such page."] = "Diese Seite gibt es nicht.",
        ["Title"] = "Titel",
        ["Unsaved changes to “{0}” have been recovered."] =
            "Ungespeicherte Änderungen an „{0}“ wurden wiederhergestellt.",
        ["Untitled"] = "Unbenannt",
        ["Versions"] = "Versionen",
        ["View only"] = "Nur lesen",
        ["{0} (conflicting copy)"] = "{0} (Konfliktkopie)",
        ["{0} (copy)"] = "{0} (Kopie)",
        ["“{0}” can no longer be changed, so your text is kept as “{1}”."] =
            "„{0}“ lässt sich nicht mehr ändern; Ihr Text liegt daher in „{1}“.",
        ["“{0}” was changed elsewhere. Both texts are kept: yours is “{1}”."] =
            "„{0}“ wurde anderswo geändert. Beide Texte bleiben erhalten: Ihrer ist „{1}“.",
    };
}
