package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** WinAPIShPath.au3 and WinAPIShellEx.au3, and the conversions that call a DLL. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPIShPath.au3 _WinAPI_ shlwapi.dll]
        CommandLineToArgv := ptr shell32!CommandLineToArgvW(wstr or(stripped(line), " "), out int count) | words(result, pick(stripped(line), count, 0)); 0 | Returns the count and the words of a command line.
        IsNameInExpression(name, pattern, heedsCase = False) := boolean ntdll!RtlIsNameInExpression(struct* unicode(pick(heedsCase, pattern, upper(pattern))), \
            struct* unicode(name), boolean pick(heedsCase, 0, 1), ptr 0) | Tells whether a name fits a pattern.
        ParseURL := hresult ParseURLW(wstr address, out sized {dword;ptr;uint;ptr;uint;uint} parts) | schemeAndRest(address, parts.3, parts.6); "" | Returns an address's scheme, the rest, and the scheme's number.
        ParseUserName := dword credui!CredUIParseUserNameW(wstr whole, out wstr user, ulong 4096, out wstr domain, ulong 4096) | account(result, whole, domain, user) | Returns the domain and the name of an account.
        ptr PathAddBackslashW(wstr path) | path; "" | Ends a path with a separator.
        bool PathAddExtensionW(wstr path, wstr? extension = "") | path extended result | Gives a path an extension unless it has one.
        bool PathAppendW(wstr path, wstr more) | path | Adds names to a path.
        ptr PathBuildRootW(out wstr root, int drive) | root | Returns the root of a drive, given its number.
        bool PathCanonicalizeW(out wstr simple, wstr path) | simple; path | Returns a path without . and .. in it.
        int PathCommonPrefixW(wstr first, wstr second, out wstr common) | common extended result | Returns the folders with which two paths begin.
        bool PathCompactPathExW(out wstr shortened, wstr path, uint sum(most, 1), dword 0) | shortened; path | Shortens a path to a number of characters.
        hresult PathCreateFromUrlW(wstr address, out wstr path, out dword room = 4096, dword 0) | path; "" | Returns the path of a file's address.
        wstr PathFindExtensionW(wstr path) | Returns a path's extension.
        wstr PathFindFileNameW(wstr path) | Returns a path's last name.
        wstr PathFindNextComponentW(wstr path) | result; "" if length(path) = 0 | Returns a path from its second name on.
        PathFindOnPath(name, folders = "", separator = "") := bool PathFindOnPathW(wstr name, struct* pointersTo(folders, separator)) | name; name | Returns the path of a file in some folders or along PATH.
        wstr PathGetArgsW(wstr line) | Returns a command line's arguments.
        uint PathGetCharTypeW(word codeOf(character)) | Tells what a character may be in a path.
        int PathGetDriveNumberW(wstr path) | letterOf(result); "" with error 0 if result = -1 | Returns a path's drive, such as C:.
        bool PathIsContentTypeW(wstr path, wstr type) | Tells whether a file's extension stands for a type of content.
        bool shell32!PathIsExe(wstr path) | Tells whether a path has a program's extension.
        bool PathIsFileSpecW(wstr path) | Tells whether a path is a name alone.
        bool PathIsLFNFileSpecW(wstr name) | Tells whether a name is too long for the form 8.3.
        bool PathIsRelativeW(wstr path) | Tells whether a path depends on the working folder.
        bool PathIsRootW(wstr path) | Tells whether a path is a root.
        bool PathIsSameRootW(wstr first, wstr second) | Tells whether two paths have the same root.
        bool PathIsSystemFolderW(wstr path, dword 0) | Tells whether a folder is marked as the system's.
        bool PathIsUNCW(wstr path) | Tells whether a path is on a server.
        bool PathIsUNCServerW(wstr path) | Tells whether a path is a server alone.
        bool PathIsUNCServerShareW(wstr path) | Tells whether a path is a server's share alone.
        bool PathMakeSystemFolderW(wstr path) | Marks a folder as the system's.
        bool PathMatchSpecW(wstr name, wstr patterns) | Tells whether a name fits one of some patterns.
        int PathParseIconLocationW(wstr location) | [location, result] | Returns the path and the number of "file,number".
        bool PathRelativePathToW(out wstr way, wstr from, dword pick(fromFolder, 16, 0), wstr to, dword pick(toFolder, 16, 0)) | way; "" with error 0 | Returns the way from one file or folder to another.
        none PathRemoveArgsW(wstr line) | line | Takes the arguments off a command line.
        ptr PathRemoveBackslashW(wstr path) | path | Takes the separator off the end of a path.
        none PathRemoveExtensionW(wstr path) | path | Takes a path's extension off.
        bool PathRemoveFileSpecW(wstr path) | path extended result | Takes a path's last name off.
        bool PathRenameExtensionW(wstr path, wstr extension) | path; "" | Changes a path's extension.
        PathSearchAndQualify(name, mustExist = False) := bool PathSearchAndQualifyW(wstr name, out wstr path, int 4096) | existing(path, mustExist); "" | Returns the absolute form of a path.
        wstr PathSkipRootW(wstr path) | afterRoot(result, path) | Returns a path without its root.
        none PathStripPathW(wstr path) | path | Returns a path's last name.
        bool PathStripToRootW(wstr path) | path; "" with error 0 | Returns a path's root.
        none PathUndecorateW(wstr path) | path | Takes a number in brackets off a file's name.
        bool PathUnExpandEnvStringsW(wstr path, out wstr shortened, uint 4096) | shortened; "" with error 0 | Replaces the start of a path with a variable.
        bool PathUnmakeSystemFolderW(wstr path) | Undoes _WinAPI_PathMakeSystemFolder.
        none PathUnquoteSpacesW(wstr path) | path | Takes the quotes off a path.
        bool shell32!PathYetAnotherMakeUniqueName(out wstr free, wstr path, ptr 0, ptr 0) | free; "" | Returns a path that no file has yet.
        ShellGetImageList(small = False) := bool shell32!Shell_GetImageLists(out handle large, out handle little) | pick(small, little, large); 0 | Returns the system's list of icons.
        hresult UrlApplySchemeW(wstr address, out wstr whole, out dword room = 4096, dword flags = 1) | whole; "" | Gives an address a scheme.
        hresult UrlCanonicalizeW(wstr address, out wstr simple, out dword room = 4096, dword flags) | simple; "" | Returns an address in its simplest form.
        hresult UrlCombineW(wstr base, wstr link, out wstr address, out dword room = 4096, dword flags = 0) | address; "" | Returns the address that a link leads to.
        int UrlCompareW(wstr first, wstr second, bool ignoresSlash = False) | Returns 0 if two addresses are the same.
        hresult UrlCreateFromPathW(wstr path, out wstr address, out dword room = 4096, dword 0) | address; "" if result < 0 | Returns the address of a file.
        hresult UrlFixupW(wstr address, out wstr mended, dword 4096) | mended; "" | Mends a mistyped scheme.
        hresult UrlGetPartW(wstr address, out wstr text, out dword room = 4096, dword part, dword 0) | text; "" | Returns a part of an address.
        bool UrlIsW(wstr address, uint kind = 0) | Tells whether a text is an address of a kind.

        [WinAPIShellEx.au3 _WinAPI_ shell32.dll]
        int FindExecutableW(wstr name, wstr folder = "", out wstr program) | program extended result; "" extended result if result <= 32 | Returns the program that opens a file.
        bool userenv!GetAllUsersProfileDirectoryW(out wstr path, out dword room = 4096) | path; "" with error 0 | Returns the folder that all users share.
        bool userenv!GetDefaultUserProfileDirectoryW(out wstr path, out dword room = 4096) | path; "" with error 0 | Returns the folder from which a new user's is copied.
        hresult SetCurrentProcessExplicitAppUserModelID(wstr name) | Sets the name by which the taskbar groups this process.
        ShellAddToRecentDocs := none SHAddToRecentDocs(uint 3, wstr? path) | 1 | Adds a file to the recent ones, or with none clears them.
        ShellChangeNotify := none SHChangeNotify(long event, uint flags, wstr|ptr first = 0, wstr|ptr second = 0) | 1 | Tells the shell of a change.
        ShellChangeNotifyDeregister := bool SHChangeNotifyDeregister(ulong id) | Ends a window's news of the shell's changes.
        ShellCreateDirectory(path, owner = 0, security = 0) := int SHCreateDirectoryExW(hwnd owner, wstr path, struct* security) | 1; 0 extended result if result <> 0 | Makes a folder with those above it.
        ShellEmptyRecycleBin(root = "", flags = 0, owner = 0) := hresult SHEmptyRecycleBinW(hwnd owner, wstr root, dword flags) | Empties the trash.
        ShellExecute(file, arguments = "", folder = "", verb = "", show = 1, owner = 0) := \
            ulong_ptr ShellExecuteW(hwnd owner, wstr? verb, wstr file, wstr? arguments, wstr? folder, int show) | result > 32; 0 extended result if result <= 32 | Opens a file or an address.
        bool ShellExecuteExW(struct* request) | Opens a file or an address as a struct says.
        ShellFileOperation(from, to, action, flags, title = "", owner = 0) := int SHFileOperationW(struct* operation(owner, action, from, to, flags, title)) \
            | lastOperation(); 0 extended result if result <> 0 | Moves, copies, deletes or renames as Explorer does.
        ShellFlushSFCache := none SHFlushSFCache() | 1 | Has the shell forget where its folders are.
        ShellGetFileInfo(path, flags, attributes, facts) := dword_ptr SHGetFileInfoW(wstr|ptr path, dword attributes, struct* facts, uint sizeOf(facts), uint flags) | Describes a file as Explorer shows it.
        ShellGetIconOverlayIndex := int SHGetIconOverlayIndexW(wstr? file, int index) | Returns the place of an overlay in the system's list of icons.
        ShellGetKnownFolderIDList := hresult SHGetKnownFolderIDList(struct* guid(folder), dword flags = 0, handle token = 0, out ptr item) | item | Returns the id list of a folder with a GUID.
        ShellGetKnownFolderPath := hresult SHGetKnownFolderPath(struct* guid(folder), dword flags = 0, handle token = 0, out ptr path) | taken(path); "" | Returns the path of a folder with a GUID.
        ShellGetLocalizedName := hresult SHGetLocalizedName(wstr path, out wstr module, uint 4096, out int id) | [module, id] | Returns where a folder's translated name is.
        ShellGetPathFromIDList := bool SHGetPathFromIDListW(struct* item, out wstr path) | path; "" with error 0 | Returns the path of an id list.
        ShellGetSpecialFolderLocation := hresult SHGetSpecialFolderLocation(hwnd 0, int folder, out ptr item) | item | Returns the id list of a folder with a CSIDL.
        ShellGetSpecialFolderPath := bool SHGetSpecialFolderPathW(hwnd 0, out wstr path, int folder, bool makes = False) | path; "" | Returns the path of a folder with a CSIDL.
        ShellGetStockIconInfo := hresult SHGetStockIconInfo(int icon, uint flags, out sized $tagSHSTOCKICONINFO facts) | facts | Describes one of the shell's icons.
        ShellILCreateFromPath := hresult SHILCreateFromPath(wstr path, out ptr item, out dword attributes) | item | Returns the id list of a path.
        ShellNotifyIcon := bool Shell_NotifyIconW(dword action, struct* icon) | Adds, changes or removes an icon of the tray.
        ShellOpenFolderAndSelectItems(path, names = 0, first = 0, last = -1, flags = 0) := \
            hresult SHOpenFolderAndSelectItems(ptr item(path), uint count(names, first, last), struct* items(path, names, first, last), dword flags) | Shows a folder with some of its files selected.
        ShellQueryRecycleBin := hresult SHQueryRecycleBinW(wstr root = "", out sized {dword_ptr;int64;int64} trash) | [trash.2, trash.3] | Returns the bytes and the number of items in the trash.
        ShellQueryUserNotificationState := hresult SHQueryUserNotificationState(out uint state) | state | Tells whether the user can be disturbed.
        ShellRemoveLocalizedName := hresult SHRemoveLocalizedName(wstr path) | Takes a folder's translated name away.
        ShellRestricted := dword SHRestricted(uint restriction) | Tells whether a policy of the shell holds.
        ShellSetKnownFolderPath(folder, path, flags = 0, token = 0) := hresult SHSetKnownFolderPath(struct* guid(folder), dword flags, handle token, wstr path) | Moves a folder with a GUID.
        ShellSetLocalizedName := hresult SHSetLocalizedName(wstr path, wstr module, int id) | Gives a folder a translated name.
        ShellUpdateImage(file, index, image, flags = 0) := none SHUpdateImageW(wstr file, int index, uint flags, int image) | 1 | Tells the shell that an icon has changed.

        [WinAPIConv.au3 _WinAPI_ shlwapi.dll]
        GUIDFromString := hresult ole32!CLSIDFromString(wstr text, out $tagGUID id) | id | Returns the struct of a GUID.
        GUIDFromStringEx := hresult ole32!CLSIDFromString(wstr text, struct* id) | True; False | Fills the struct of a GUID.
        HashData(memory, size, length = 32) := hresult HashData(struct* memory, dword size, out {byte[256]} hash, dword atMost(length)) | leading(hash.1, length) | Returns a hash of some bytes.
        HashString(text, heedsCase = True, length = 32) := hresult HashData(wstr pick(heedsCase, text, lower(text)), dword sum(length(text), length(text)), out {byte[256]} hash, dword atMost(length)) \
            | leading(hash.1, length) | Returns a hash of a text.
        StrFormatByteSize := ptr StrFormatByteSizeW(int64 bytes, out wstr text, uint 1024) | text; "" | Spells a size with three digits and a unit.
        StrFormatByteSizeEx(bytes) := int kernel32!GetLocaleInfoW(dword 0x400, dword 15, out wstr separator, int 16) | grouped(bytes, separator); "" | Spells a number of bytes with its thousands apart.
        ptr StrFormatKBSizeW(int64 bytes, out wstr text, uint 1024) | text; "" | Spells a size in kilobytes.
        int StrFromTimeIntervalW(out wstr text, uint 1024, dword milliseconds, int digits = 7) | stripped(text); "" | Spells milliseconds as hours, minutes and seconds.
        StringFromGUID := int ole32!StringFromGUID2(struct* id, out wstr text, int 40) | text extended result; "" with error 0 | Spells a GUID.

        [WinAPIMisc.au3 _WinAPI_ kernel32.dll]
        int MulDiv(int number, int factor, int divisor) | Returns a product divided by a third number, rounded.
        PlaySound(sound, flags = 0x200010, module = 0) := bool winmm!PlaySoundW(wstr|ptr or(sound, 0), handle module, dword pick(sound, flags, 0)) | Plays a sound.
        StringLenA := int lstrlenA(struct* text) | Returns the length of the ANSI text in a struct.
        StringLenW := int lstrlenW(struct* text) | Returns the length of the UTF-16 in a struct.
        """)
final class ShellRows extends Wrapping {
    private static final int LONGEST_HASH = 256;

    private ShellRows() {}

    static Object stripped(ScriptContext context, Object text) {
        return Values.toText(text).strip();
    }

    static Object upper(ScriptContext context, Object text) {
        return Values.toText(text).toUpperCase(Locale.ROOT);
    }

    static Object lower(ScriptContext context, Object text) {
        return Values.toText(text).toLowerCase(Locale.ROOT);
    }

    static Object words(ScriptContext context, Object pointers, Object count) {
        Buffer list = new Buffer(context, Values.toLong(pointers), null, true);
        ScriptArray words = counted(IntStream.range(0, Values.toInt(count))
                .mapToObj(i -> list.follow(i * Long.BYTES).text())
                .toList());
        call(context, "handle kernel32!LocalFree", "handle", pointers);
        return words;
    }

    /** A UNICODE_STRING, with its text behind it. */
    static Object unicode(ScriptContext context, Object text) {
        int length = Values.toText(text).length();
        NativeStruct struct =
                struct(context, "ushort;ushort;ptr;wchar[" + (length + 1) + "]", 2 * length, 2 * length + 2, 0, text);
        struct.setValue(3, struct.address(context).address() + 2 * Long.BYTES);
        return struct;
    }

    static Object schemeAndRest(ScriptContext context, Object address, Object length, Object number) {
        String text = Values.toText(address);
        return ScriptArray.of(
                text.substring(0, Values.toInt(length)), text.substring(Values.toInt(length) + 1), number);
    }

    /** A name with no domain is no fault. */
    static Object account(ScriptContext context, Object code, Object whole, Object domain, Object user) {
        return switch (Values.toInt(code)) {
            case 0 -> ScriptArray.of(domain, user);
            case 1315 -> Values.toText(whole).isBlank() ? context.fail(10, 1315, 0) : ScriptArray.of("", whole);
            default -> context.fail(10, Values.toInt(code), 0);
        };
    }

    /** Pointers to some folders with a null one at the end, and the folders behind them. */
    static Object pointersTo(ScriptContext context, Object folders, Object separator) {
        List<String> all = (folders instanceof ScriptArray array
                        ? array.asList().stream().skip(1).map(Values::toText)
                        : Stream.of(Values.toText(folders)
                                .split(
                                        Values.toBoolean(separator) ? Pattern.quote(Values.toText(separator)) : "\n",
                                        -1)))
                .filter(folder -> !folder.isEmpty())
                .toList();
        String joined = String.join("\0", all) + '\0';
        NativeStruct struct =
                struct(context, "ptr[" + (all.size() + 1) + "];wchar[" + joined.length() + "]", 0, joined);
        long next = struct.address(context).address() + (all.size() + 1L) * Long.BYTES;
        for (int i = 0; i < all.size(); i++) {
            struct.bytes().putLong(i * Long.BYTES, next);
            next += (all.get(i).length() + 1L) * Character.BYTES;
        }
        return struct;
    }

    static Object codeOf(ScriptContext context, Object character) {
        return Values.toText(character).chars().findFirst().orElse(0);
    }

    static Object letterOf(ScriptContext context, Object drive) {
        return (char) ('A' + Values.toInt(drive)) + ":";
    }

    static Object existing(ScriptContext context, Object path, Object mustExist) {
        return !Values.toBoolean(mustExist) || ask(context, "bool shlwapi!PathFileExistsW", "wstr", path) != 0
                ? path
                : context.fail(20, "");
    }

    static Object afterRoot(ScriptContext context, Object rest, Object path) {
        return Values.toBoolean(rest) || ask(context, "ptr shlwapi!PathSkipRootW", "wstr", path) != 0 ? rest : path;
    }

    static Object atMost(ScriptContext context, Object length) {
        return Math.max(0, Math.min(LONGEST_HASH, Values.toInt(length)));
    }

    static Object leading(ScriptContext context, Object bytes, Object length) {
        int count = Values.toInt(length);
        return count < 1 || count > LONGEST_HASH
                ? context.fail(11, 0)
                : Values.toBinary(bytes).slice(0, count);
    }

    static Object grouped(ScriptContext context, Object number, Object separator) {
        return Values.toText(number).replaceAll("\\B(?=(\\d{3})+$)", Matcher.quoteReplacement(Values.toText(separator)))
                + " bytes";
    }

    static Object operation(
            ScriptContext context, Object owner, Object action, Object from, Object to, Object flags, Object title) {
        Operation last = context.state(Operation.class, Operation::new);
        last.parts = List.of(texts(context, from), texts(context, to), texts(context, title));
        last.request = struct(
                context,
                "tagSHFILEOPSTRUCT",
                owner,
                action,
                last.parts.get(0).address(context),
                last.parts.get(1).address(context),
                flags,
                0,
                0,
                last.parts.get(2).address(context));
        return last.request;
    }

    static Object lastOperation(ScriptContext context) {
        return context.state(Operation.class, Operation::new).request;
    }

    static Rows.Loan item(ScriptContext context, Object path) {
        Object item =
                call(context, "ptr shell32!ILCreateFromPathW", "wstr", path).get(0);
        return new Rows.Loan(item, () -> call(context, "none ole32!CoTaskMemFree", "ptr", item));
    }

    static Rows.Loan items(ScriptContext context, Object folder, Object names, Object first, Object last) {
        List<Rows.Loan> all = names instanceof ScriptArray array
                ? rowsOf(array, first, last)
                        .mapToObj(row ->
                                item(context, Values.toText(folder) + File.separator + Values.toText(array.get(row))))
                        .toList()
                : List.of();
        return new Rows.Loan(
                packed(
                        context,
                        "ptr",
                        ScriptArray.copyOf(all.stream().map(Rows.Loan::value).toList()),
                        0,
                        -1,
                        1),
                () -> all.forEach(item -> item.release().run()));
    }

    /** The latest request to the shell, with the texts that it points to. */
    private static final class Operation implements RunState {
        List<NativeStruct> parts = List.of();
        Object request = 0;

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
