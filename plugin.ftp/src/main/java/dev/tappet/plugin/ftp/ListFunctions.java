package dev.tappet.plugin.ftp;

import static dev.tappet.plugin.ftp.Calls.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.net.ftp.FTPFile;
import org.osgi.service.component.annotations.Component;

/** The functions of {@code FTPEx.au3} that list a folder. */
@Component(service = FunctionLibrary.class)
@Needs(services = Handles.class)
public final class ListFunctions implements FunctionLibrary {
    private static final int FOLDERS = 1;
    private static final int FILES = 2;
    private static final int FOLDER_ATTRIBUTE = 0x10;
    private static final int NORMAL_ATTRIBUTE = 0x80;
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long SECONDS_BEFORE_1970 = 11_644_473_600L;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_FTP_ListToArray", include = INCLUDE, doc = """
            Returns the names in the current folder, after their number. The kind is 0 for folders and then files, 1 for \
            folders and 2 for files. For an empty folder the number is 0, and @error is 10.""")
    public Object names(
            ScriptContext context,
            Object server,
            @Default("0") int kind,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        List<FTPFile> entries = entries(context, server, kind);
        return ScriptArray.copyOf(
                Stream.concat(Stream.of(entries.size()), entries.stream().map(FTPFile::getName))
                        .toList());
    }

    @Builtin(
            name = "_FTP_ListToArray2D",
            include = INCLUDE,
            doc = "As _FTP_ListToArray, with a row of name and size for each.")
    public Object namesAndSizes(
            ScriptContext context,
            Object server,
            @Default("0") int kind,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        return ScriptArray.counted(
                entries(context, server, kind).stream()
                        .map(entry -> List.of(entry.getName(), Values.narrow(sizeOf(entry))))
                        .toList(),
                2);
    }

    @Builtin(name = "_FTP_ListToArrayEx", include = INCLUDE, doc = """
            As _FTP_ListToArray, with a row for each: name, size, attributes (16 for a folder), and the time of its last \
            change in a format of _FTP_FileTimeLoHiToStr. The last two columns are empty, since FTP has no other times.""")
    public Object details(
            ScriptContext context,
            Object server,
            @Default("0") int kind,
            @Default("0") int flags,
            @Default("1") int format,
            @Default("0") long contextValue) {
        return ScriptArray.counted(
                entries(context, server, kind).stream()
                        .map(entry -> List.of(
                                entry.getName(),
                                Values.narrow(sizeOf(entry)),
                                attributesOf(entry),
                                text(timeOf(entry), format),
                                "",
                                ""))
                        .toList(),
                6);
    }

    @Builtin(name = "_FTP_FindFileFirst", include = INCLUDE, doc = """
            Starts listing a folder, or the names that match a pattern, and stores the search's handle. Returns an array \
            of 11, then the attributes, three times as pairs of low and high halves (the third is the last change), the \
            size's high and low halves, the name, and "". @extended is 18 if there is none.""")
    public Object first(
            ScriptContext context,
            Object server,
            String path,
            Reference search,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        search.set(Pointer.NULL);
        return Calls.on(context, server, opened -> {
            Search found = new Search(matching(opened, Calls.remote(path)).iterator());
            Object first = take(found);
            search.set(Calls.keep(context, found));
            return first;
        });
    }

    @Builtin(
            name = "_FTP_FindFileNext",
            include = INCLUDE,
            doc = "Returns a search's next entry, as _FTP_FindFileFirst does its first.")
    public Object next(ScriptContext context, Object search) {
        return Calls.on(context, search, Search.class, ListFunctions::take);
    }

    @Builtin(name = "_FTP_FileTimeLoHiToStr", include = INCLUDE, doc = """
            Returns a file time as mm/dd/yyyy hh:mm:ss, or with format 1 as yyyy/mm/dd hh:mm:ss. For no time it returns \
            "" with @error 1.""")
    public String timeText(ScriptContext context, long low, long high, @Default("0") int format) {
        long time = high << Integer.SIZE | (low & 0xFFFF_FFFFL);
        return time <= 0 ? context.fail(1, "") : text(time, format);
    }

    private static List<FTPFile> entries(ScriptContext context, Object server, int kind) {
        List<FTPFile> entries = new ArrayList<>();
        Calls.on(context, server, opened -> entries.addAll(opened.entries("")));
        if (entries.isEmpty()) {
            context.fail(Calls.FAILED, Values.toInt(context.extended()), 0);
        }
        entries.removeIf(entry -> kind == (entry.isDirectory() ? FILES : FOLDERS));
        entries.sort(Comparator.comparing(entry -> !entry.isDirectory()));
        return entries;
    }

    /** Few servers know wildcards, so the folder is listed and its names are matched here. */
    private static List<FTPFile> matching(Server server, String path) throws IOException {
        int start = path.lastIndexOf('/') + 1;
        String name = path.substring(start);
        if (name.matches("\\.{0,2}")) {
            return server.entries(path);
        }
        boolean isPattern = name.matches(".*[*?].*");
        Pattern pattern = Pattern.compile(
                name.equals("*.*")
                        ? ".*"
                        : Pattern.quote(name).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
        List<FTPFile> found = server.entries(path.substring(0, start)).stream()
                .filter(entry -> pattern.matcher(entry.getName()).matches())
                .toList();
        return !isPattern && found.size() == 1 && !found.get(0).isFile() ? server.entries(path) : found;
    }

    private static Object take(Search search) throws Failure {
        if (!search.rest().hasNext()) {
            throw new Failure(Failure.NO_MORE_FILES);
        }
        FTPFile entry = search.rest().next();
        long time = timeOf(entry);
        long size = sizeOf(entry);
        return ScriptArray.of(
                11, attributesOf(entry), 0, 0, 0, 0, low(time), high(time), high(size), low(size), entry.getName(), "");
    }

    private static Object low(long number) {
        return Values.narrow(number & 0xFFFF_FFFFL);
    }

    private static Object high(long number) {
        return low(number >>> Integer.SIZE);
    }

    private static long sizeOf(FTPFile entry) {
        return entry.isDirectory() ? 0 : Math.max(0, entry.getSize());
    }

    private static int attributesOf(FTPFile entry) {
        return entry.isDirectory() ? FOLDER_ATTRIBUTE : NORMAL_ATTRIBUTE;
    }

    /** The time as the server wrote it, in no zone. */
    private static long timeOf(FTPFile entry) {
        Calendar time = entry.getTimestamp();
        if (time == null) {
            return 0;
        }
        long millis = time.getTimeInMillis();
        return ((millis + time.getTimeZone().getOffset(millis)) / 1000 + SECONDS_BEFORE_1970) * TICKS_PER_SECOND;
    }

    private static String text(long time, int format) {
        return time == 0
                ? ""
                : LocalDateTime.ofEpochSecond(time / TICKS_PER_SECOND - SECONDS_BEFORE_1970, 0, ZoneOffset.UTC)
                        .format(DateTimeFormatter.ofPattern(
                                format == 0 ? "MM/dd/yyyy HH:mm:ss" : "yyyy/MM/dd HH:mm:ss", Locale.ROOT));
    }
}
