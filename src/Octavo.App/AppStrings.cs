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
        ["A PDF cannot be opened for editing. Use the Word file that it was made from, or save it as one."] =
            "Eine PDF-Datei lässt sich nicht bearbeiten. Verwenden Sie die Word-Datei, aus der sie entstanden ist.",
        ["A version with a name is kept for good."] = "Eine Version mit Namen bleibt dauerhaft erhalten.",
        ["Add"] = "Hinzufügen",
        ["Back to the document"] = "Zurück zum Dokument",
        ["Bin"] = "Papierkorb",
        ["Blank document"] = "Leeres Dokument",
        ["Can edit"] = "Darf bearbeiten",
        ["Can view"] = "Darf lesen",
        ["Changes to “{0}” are in this browser, and could not be saved yet."] =
            "Änderungen an „{0}“ liegen in diesem Browser und konnten noch nicht gespeichert werden.",
        ["Changes to “{0}” are in this browser, and cannot be read: {1}"] =
            "Änderungen an „{0}“ liegen in diesem Browser und lassen sich nicht lesen: {1}",
        ["Changes to “{0}” were left in this browser without a log-in."] =
            "Änderungen an „{0}“ wurden ohne Anmeldung in diesem Browser hinterlassen.",
        ["Choose a country under “Numbers and dates”, which decides currencies and dates."] =
            "Wählen Sie unter „Zahlen und Datumsangaben“ ein Land. Es bestimmt Währung und Datum.",
        ["Copy it unfilled"] = "Unausgefüllt kopieren",
        ["Create document"] = "Dokument erstellen",
        ["CSV file"] = "CSV-Datei",
        ["d MMM yyyy, HH:mm"] = "dd.MM.yyyy, HH:mm",
        ["Delete"] = "Löschen",
        ["Documents"] = "Dokumente",
        ["Documents made: {0:N0}"] = "Erstellte Dokumente: {0:N0}",
        ["Download an empty CSV file"] = "Leere CSV-Datei herunterladen",
        ["Each row of the file makes one document. Its first row names the columns:"] =
            "Jede Zeile der Datei ergibt ein Dokument. Die erste Zeile benennt die Spalten:",
        ["Erase"] = "Entfernen",
        ["Erase for good"] = "Endgültig entfernen",
        ["Erase for good?"] = "Endgültig entfernen?",
        ["Erasing “{0}” and its versions cannot be undone."] =
            "„{0}“ und alle Versionen zu entfernen, lässt sich nicht rückgängig machen.",
        ["Errors"] = "Fehler",
        ["Found in the bin"] = "Im Papierkorb gefunden",
        ["Import"] = "Importieren",
        ["Importing…"] = "Wird importiert …",
        ["Leave missing columns blank"] = "Fehlende Spalten leer lassen",
        ["Log in"] = "Anmelden",
        ["Log in as {0}"] = "Als {0} anmelden",
        ["Log out"] = "Abmelden",
        ["Many, from a CSV file"] = "Viele, aus CSV-Datei",
        ["Merge"] = "Dokumente erstellen",
        ["Merge another file"] = "Weitere Datei verwenden",
        ["Merging… {0}%"] = "Wird erstellt … {0} %",
        ["Name this version"] = "Version benennen",
        ["Neutral"] = "Neutral",
        ["New document"] = "Neues Dokument",
        ["New from template"] = "Neu aus Vorlage",
        ["Newer"] = "Neuere",
        ["No document has all of these words."] = "Kein Dokument enthält alle diese Wörter.",
        ["Nobody has shared a document with you."] = "Niemand hat ein Dokument mit Ihnen geteilt.",
        ["Not saved yet: kept in this browser"] = "Noch nicht gespeichert: liegt in diesem Browser",
        ["Not saved: {0}"] = "Nicht gespeichert: {0}",
        ["Numbers and dates"] = "Zahlen und Datumsangaben",
        ["Older"] = "Ältere",
        ["One document"] = "Ein Dokument",
        ["Only Word (.docx), HTML, Markdown, text and JSON files can be imported."] =
            "Nur Word- (.docx), HTML-, Markdown-, Text- und JSON-Dateien lassen sich importieren.",
        ["Open the other text"] = "Den anderen Text öffnen",
        ["Open the template"] = "Vorlage öffnen",
        ["Owned by {0}"] = "Gehört {0}",
        ["Owner"] = "Eigentümer",
        ["Password"] = "Passwort",
        ["People with access"] = "Personen mit Zugriff",
        ["Pictures that could not be kept in “{0}”: {1}"] = "Bilder, die in „{0}“ nicht erhalten blieben: {1}",
        ["Reload"] = "Neu laden",
        ["Remove the name"] = "Namen entfernen",
        ["Remove {0}"] = "{0} entfernen",
        ["Rename"] = "Umbenennen",
        ["Restore"] = "Wiederherstellen",
        ["Restore this version"] = "Diese Version wiederherstellen",
        ["Role"] = "Rolle",
        ["Role of {0}"] = "Rolle von {0}",
        ["Rows that gave no document: {0:N0}"] = "Zeilen ohne Dokument: {0:N0}",
        ["Save them in my account"] = "In meinem Konto speichern",
        ["Saved"] = "Gespeichert",
        ["Saving…"] = "Wird gespeichert …",
        ["Search all documents"] = "Alle Dokumente durchsuchen",
        ["Search results"] = "Suchergebnisse",
        ["Search the bin"] = "Papierkorb durchsuchen",
        ["Sending…"] = "Wird gesendet …",
        ["Sent to client"] = "An Kunden gesendet",
        ["Share"] = "Teilen",
        ["Share “{0}”"] = "„{0}“ teilen",
        ["Shared with me"] = "Mit mir geteilt",
        ["Show"] = "Anzeigen",
        ["Show more"] = "Mehr anzeigen",
        ["Template"] = "Vorlage",
        ["The bin is empty."] = "Der Papierkorb ist leer.",
        ["The form is cleared."] = "Das Formular ist geleert.",
        ["The merge failed."] = "Die Dokumente konnten nicht erstellt werden.",
        ["The merge was cancelled."] = "Das Erstellen wurde abgebrochen.",
        ["The name or password is wrong, or there have been too many attempts."] =
            "Name oder Passwort ist falsch, oder es gab zu viele Versuche.",
        ["The server cannot be reached."] = "Der Server ist nicht erreichbar.",
        ["There are no documents yet."] = "Es gibt noch keine Dokumente.",
        ["There is no such document."] = "Dieses Dokument gibt es nicht.",
        ["There is no such page."] = "Diese Seite gibt es nicht.",
        ["There is no user called \"{0}\"."] = "Es gibt keinen Benutzer namens „{0}“.",
        ["Title"] = "Titel",
        ["Type the name that the person logs in with."] = "Geben Sie den Namen ein, mit dem sich die Person anmeldet.",
        ["Unsaved changes to “{0}” have been recovered."] =
            "Ungespeicherte Änderungen an „{0}“ wurden wiederhergestellt.",
        ["Untitled"] = "Unbenannt",
        ["User name"] = "Benutzername",
        ["Versions"] = "Versionen",
        ["View only"] = "Nur lesen",
        ["Waiting for its turn…"] = "In der Warteschlange …",
        ["Warnings"] = "Warnungen",
        ["What to make"] = "Was erstellt wird",
        ["Will be blank: {0}"] = "Bleibt leer: {0}",
        ["You can edit"] = "Sie dürfen bearbeiten",
        ["You can view"] = "Sie dürfen lesen",
        ["You have been logged out."] = "Sie wurden abgemeldet.",
        ["Your role in “{0}” has changed."] = "Ihre Rolle in „{0}“ hat sich geändert.",
        ["Yours"] = "Gehört Ihnen",
        ["{0} (conflicting copy)"] = "{0} (Konfliktkopie)",
        ["{0} (copy)"] = "{0} (Kopie)",
        ["{0} could not be read. Choose it again."] = "{0} konnte nicht gelesen werden. Wählen Sie die Datei erneut.",
        ["{0} is no longer logged in. Unsaved work waits in this browser."] =
            "{0} ist nicht mehr angemeldet. Ungespeichertes wartet in diesem Browser.",
        ["{0} owns this document."] = "Dieses Dokument gehört {0}.",
        ["{0} Trying again…"] = "{0} Neuer Versuch …",
        ["“{0}” can no longer be changed, so your text is kept as “{1}”."] =
            "„{0}“ lässt sich nicht mehr ändern; Ihr Text liegt daher in „{1}“.",
        ["“{0}” could not be renamed to “{1}”: {2}"] = "„{0}“ konnte nicht in „{1}“ umbenannt werden: {2}",
        ["“{0}” is in the bin."] = "„{0}“ liegt im Papierkorb.",
        ["“{0}” is restored."] = "„{0}“ ist wiederhergestellt.",
        ["“{0}” was deleted, or is no longer shared with you."] =
            "„{0}“ wurde gelöscht oder ist nicht mehr mit Ihnen geteilt.",
        ["“{0}” was changed elsewhere."] = "„{0}“ wurde anderswo geändert.",
        ["“{0}” was changed elsewhere. Both texts are kept: yours is “{1}”."] =
            "„{0}“ wurde anderswo geändert. Beide Texte bleiben erhalten: Ihrer ist „{1}“.",
    };
}
