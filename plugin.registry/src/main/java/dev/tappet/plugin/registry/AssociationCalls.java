package dev.tappet.plugin.registry;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.host.HostService;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What opens a kind of file. The registry's classes come first, and then the desktop's own opener. */
@Dll("shlwapi")
@Needs(services = Handles.class, optionalServices = HostService.class)
public final class AssociationCalls {
    private static final int COMMAND = 1;
    private static final int EXECUTABLE = 2;
    private static final int DOCUMENT_NAME = 3;
    private static final int CONTENT_TYPE = 14;
    private static final int DEFAULT_ICON = 15;
    private static final int NO_ASSOCIATION = 0x80070483;
    private static final int NOT_FOUND = 0x80070002;
    private static final int TOO_SMALL = 0x80004003;
    private static final long CLASSES = 0x8000_0000L;

    /** By Windows's number for each, from 1. */
    private static final List<String> KINDS =
            List.of("text", "image", "audio", "video", "compressed", "document", "system", "application");

    private AssociationCalls() {}

    /** Copies the command, program, name, content type or icon of an extension or a protocol. Returns an HRESULT. */
    @Support(
            level = PARTIAL,
            lacks = "Unless a script has registered a class, the program is always the desktop's opener.")
    public static int assocQueryString(
            ScriptContext context, int flags, int kind, String subject, String verb, Text result, Buffer length)
            throws SystemException {
        OwnRegistry.Key classes = HeldKey.find(context, CLASSES).key();
        String named = subject.startsWith(".") ? text(context, classes.within(subject), "") : "";
        OwnRegistry.Key type = classes.within(named.isEmpty() ? subject : named);
        String found = switch (kind) {
            case COMMAND -> command(context, type, subject, verb);
            case EXECUTABLE ->
                command(context, type, subject, verb).replaceFirst("(?s)^\"([^\"]*)\".*|^(\\S*).*", "$1$2");
            case DOCUMENT_NAME -> text(context, type, "");
            case CONTENT_TYPE -> contentType(context, subject);
            case DEFAULT_ICON -> text(context, type.within("DefaultIcon"), "");
            default -> "";
        };
        if (found.isEmpty()) {
            return NO_ASSOCIATION;
        }
        int room = result.isNull() ? 0 : length.getInt(0);
        length.setInts(found.length() + 1);
        if (found.length() >= room) {
            return result.isNull() ? 1 : TOO_SMALL;
        }
        result.put(found);
        return 0;
    }

    /** Tells whether an extension is one of text, a picture, sound and so on. Returns an HRESULT. */
    @Needs(services = NativeMemory.class)
    public static int assocGetPerceivedType(
            ScriptContext context, Buffer extension, Buffer type, Buffer source, Buffer name) throws SystemException {
        String subject = new Buffer(context, extension.address(), null, true).text();
        String registered = text(context, HeldKey.find(context, CLASSES).key().within(subject), "PerceivedType");
        String content = contentType(context, subject);
        String kind = !registered.isEmpty()
                ? registered.toLowerCase(Locale.ROOT)
                : content.matches("application/(zip|.*gzip|.*tar|.*compressed|.*bzip2?)")
                        ? "compressed"
                        : content.replaceFirst("^application/.*", "document").replaceFirst("/.*", "");
        if (!KINDS.contains(kind)) {
            return NOT_FOUND;
        }
        type.setInts(KINDS.indexOf(kind) + 1);
        source.setInts(registered.isEmpty() ? 2 : 1);
        if (!name.isNull()) {
            Buffer copy = Buffer.allocate(context, 2L * kind.length() + 2, true);
            copy.put(kind);
            name.setLongs(copy.address());
        }
        return 0;
    }

    private static String command(ScriptContext context, OwnRegistry.Key type, String subject, String verb) {
        String usual = text(context, type.within("shell"), "");
        String action = verb.isEmpty() ? usual.isEmpty() ? "open" : usual : verb;
        String registered = text(context, type.within("shell\\" + action + "\\command"), "");
        HostService host = context.findService(HostService.class);
        boolean isKnown = subject.matches("(?i)https?|ftp|mailto|folder|directory|\\.(ini|log)")
                || !contentType(context, subject).isEmpty();
        return registered.isEmpty() && host != null && isKnown && action.equalsIgnoreCase("open")
                ? host.opener().map(program -> program + " \"%1\"").orElse("")
                : registered;
    }

    private static String contentType(ScriptContext context, String extension) {
        String known = extension.startsWith(".") ? URLConnection.guessContentTypeFromName("a" + extension) : null;
        try {
            String registered =
                    text(context, HeldKey.find(context, CLASSES).key().within(extension), "Content Type");
            return registered.isEmpty() ? Objects.toString(known, "") : registered;
        } catch (SystemException e) {
            throw new DllError(e.code());
        }
    }

    private static String text(ScriptContext context, OwnRegistry.Key key, String name) {
        return key.find(name)
                .map(value -> value.type() == StoredValues.EXPAND_SZ
                        ? ValueCalls.expanded(context, value)
                        : Values.toText(StoredValues.decode(value).orElse("")))
                .orElse("");
    }
}
