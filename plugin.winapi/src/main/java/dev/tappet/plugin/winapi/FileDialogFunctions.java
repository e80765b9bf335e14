package dev.tappet.plugin.winapi;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.ScriptArray;
import java.io.File;
import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The dialogs for files of WinAPIDlg.au3. */
@Needs(
        value = {"DllCall", "comdlg32!GetOpenFileNameW", "comdlg32!GetSaveFileNameW", "comdlg32!CommDlgExtendedError"},
        services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class FileDialogFunctions implements FunctionLibrary {
    private static final String INCLUDE = "WinAPIDlg.au3";
    private static final String ALL = "All files (*.*)";
    private static final int ROOM = 32_768;
    private static final int MANY = 0x200;
    private static final int EXPLORER = 0x8_0000;

    /** The parts of an OPENFILENAME that scripts choose. */
    private record Request(
            String title,
            String filter,
            int first,
            String folder,
            String file,
            String extension,
            int flags,
            int moreFlags,
            long hook,
            long data,
            long owner) {}

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(
            name = "_WinAPI_GetOpenFileName",
            include = INCLUDE,
            doc = "Asks for files to open. Returns an array of the count, the folder and the names, or sets @error.")
    public Object getOpenName(
            ScriptContext context,
            @Default("") String title,
            @Default(ALL) String filter,
            @Default(".") String folder,
            @Default("") String file,
            @Default("") String extension,
            @Default("1") int first,
            @Default("0") int flags,
            @Default("0") int moreFlags,
            @Default("0") long owner) {
        return inParts(
                context,
                ask(
                        context,
                        "Open",
                        new Request(title, filter, first, folder, file, extension, flags, moreFlags, 0, 0, owner)));
    }

    @Builtin(
            name = "_WinAPI_GetSaveFileName",
            include = INCLUDE,
            doc = "Asks for a file to save to. Returns an array of 2, the folder and the name, or sets @error.")
    public Object getSaveName(
            ScriptContext context,
            @Default("") String title,
            @Default(ALL) String filter,
            @Default(".") String folder,
            @Default("") String file,
            @Default("") String extension,
            @Default("1") int first,
            @Default("0") int flags,
            @Default("0") int moreFlags,
            @Default("0") long owner) {
        return inParts(
                context,
                ask(
                        context,
                        "Save",
                        new Request(title, filter, first, folder, file, extension, flags, moreFlags, 0, 0, owner)));
    }

    @Builtin(
            name = "_WinAPI_OpenFileDlg",
            include = INCLUDE,
            doc =
                    "Asks for a file to open, and returns its path. With $OFN_ALLOWMULTISELECT it returns an array of the count and the paths.")
    public Object open(
            ScriptContext context,
            @Default("") String title,
            @Default("") String folder,
            @Default("") String filter,
            @Default("0") int first,
            @Default("") String file,
            @Default("") String extension,
            @Default("0") int flags,
            @Default("0") int moreFlags,
            @Default("0") long hook,
            @Default("0") long data,
            @Default("0") long owner) {
        return asPaths(
                context,
                flags,
                ask(
                        context,
                        "Open",
                        new Request(
                                title, filter, first, folder, file, extension, flags, moreFlags, hook, data, owner)));
    }

    @Builtin(name = "_WinAPI_SaveFileDlg", include = INCLUDE, doc = "Asks for a file to save to, and returns its path.")
    public Object save(
            ScriptContext context,
            @Default("") String title,
            @Default("") String folder,
            @Default("") String filter,
            @Default("0") int first,
            @Default("") String file,
            @Default("") String extension,
            @Default("0") int flags,
            @Default("0") int moreFlags,
            @Default("0") long hook,
            @Default("0") long data,
            @Default("0") long owner) {
        return asPaths(
                context,
                flags,
                ask(
                        context,
                        "Save",
                        new Request(
                                title, filter, first, folder, file, extension, flags, moreFlags, hook, data, owner)));
    }

    private static Object inParts(ScriptContext context, List<String> parts) {
        return parts.isEmpty() ? context.fail(10, ScriptArray.of(0)) : Wrapping.counted(parts);
    }

    private static Object asPaths(ScriptContext context, int flags, List<String> parts) {
        if (parts.isEmpty()) {
            return context.fail(10, (int) Wrapping.ask(context, "dword comdlg32!CommDlgExtendedError"), "");
        }
        List<String> paths = parts.stream()
                .skip(1)
                .map(name -> new File(parts.get(0), name).getPath())
                .toList();
        return (flags & MANY) == 0 ? paths.get(0) : Wrapping.counted(paths);
    }

    /** The folder and then the names, or nothing if the user cancels. */
    private static List<String> ask(ScriptContext context, String verb, Request request) {
        String pairs = request.filter.isBlank()
                ? ""
                : request.filter.replaceAll("([^|]*\\(([^|()]*)\\))[^|]*\\|?", "$1\0$2\0");
        NativeStruct chosen = Wrapping.struct(context, "wchar[" + ROOM + "]", request.file);
        List<NativeStruct> texts = Stream.of(pairs, request.folder, request.title, request.extension)
                .map(text -> Wrapping.texts(context, text))
                .toList();
        List<Long> places = texts.stream()
                .map(text ->
                        text.bytes().getChar(0) == 0 ? 0 : text.address(context).address())
                .toList();
        long place = chosen.address(context).address();
        try {
            NativeStruct struct = Wrapping.sized(
                    context,
                    "tagOPENFILENAME",
                    request.owner,
                    0,
                    places.get(0),
                    0,
                    0,
                    request.first,
                    place,
                    ROOM,
                    0,
                    0,
                    places.get(1),
                    places.get(2),
                    request.flags | EXPLORER,
                    0,
                    0,
                    places.get(3),
                    request.data,
                    request.hook,
                    0,
                    0,
                    0,
                    request.moreFlags);
            if (Wrapping.ask(context, "bool comdlg32!Get" + verb + "FileNameW", "struct*", struct) == 0) {
                return List.of();
            }
            Buffer answer = new Buffer(context, place, chosen.bytes(), true);
            File first = new File(answer.text());
            return (request.flags & MANY) != 0 && answer.texts().size() > 1
                    ? answer.texts()
                    : List.of(String.valueOf(first.getParent()), first.getName());
        } finally {
            Reference.reachabilityFence(texts);
        }
    }
}
