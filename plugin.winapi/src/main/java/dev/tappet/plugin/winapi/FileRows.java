package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** WinAPIFiles.au3 and NamedPipes.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPIFiles.au3 _WinAPI_ kernel32.dll]
        BackupRead(file, buffer, size, count, state, security = False) := \
            bool BackupRead(handle file, struct* buffer, dword size, ref dword count, bool 0, bool security, inout ptr state) | result; False with error 0 | Reads a file with all its streams.
        BackupReadAbort := bool BackupRead(handle 0, ptr 0, dword 0, out dword count, bool 1, bool 0, inout ptr state) | result; False with error 0 | Ends _WinAPI_BackupRead.
        BackupWrite(file, buffer, size, count, state, security = False) := \
            bool BackupWrite(handle file, struct* buffer, dword size, ref dword count, bool 0, bool security, inout ptr state) | result; False with error 0 | Writes a file with all its streams.
        BackupWriteAbort := bool BackupWrite(handle 0, ptr 0, dword 0, out dword count, bool 1, bool 0, inout ptr state) | result; False with error 0 | Ends _WinAPI_BackupWrite.
        CopyFileEx(from, to, flags = 0, progress = 0, data = 0) := bool CopyFileExW(wstr from, wstr to, ptr progress, struct* data, out bool cancel, dword flags) | Copies a file.
        bool CreateDirectoryW(wstr path, struct* security = 0) | Makes a folder.
        CreateDirectoryEx(path, template, security = 0) := bool CreateDirectoryExW(wstr template, wstr path, struct* security) | Makes a folder like another.
        CreateFile(path, creation, access = 4, sharing = 0, attributes = 0, security = 0) := handle CreateFileW(wstr path, dword accessOf(access), \
            dword sharingOf(sharing), struct* security, dword sum(creation, 1), dword attributesOf(attributes), ptr 0) | result; 0 with error 0 if result = -1 \
            | Opens a file: new (0), anew (1), existing (2), either (3) or emptied (4), to execute (1), read (2) or write (4).
        CreateFileEx(path, creation, access = 0, sharing = 0, flags = 0, security = 0, template = 0) := \
            handle CreateFileW(wstr path, dword access, dword sharing, struct* security, dword creation, dword flags, handle template) \
            | result; 0 extended lastError() if result = -1 | Opens a file, with Windows's own numbers.
        CreateFileMapping(file, size = 0, name = "", protection = 4, security = 0) := \
            handle CreateFileMappingW(handle file, struct* security, dword protection, dword high(size), dword size, wstr? name) \
            | result extended lastError() | Maps a file, or for -1 makes shared memory.
        bool CreateHardLinkW(wstr link, wstr existing, ptr 0) | Gives a file another name.
        boolean CreateSymbolicLinkW(wstr link, wstr target, dword pick(toFolder, 1, 0) = False) | Makes a symbolic link.
        bool advapi32!DecryptFileW(wstr path, dword 0) | Decrypts a file.
        DefineDosDevice(device, flags, path = "") := bool DefineDosDeviceW(dword flags, wstr device, wstr? path) | Gives a path a drive's letter.
        bool DeleteFileW(wstr path) | Deletes a file.
        bool DeleteVolumeMountPointW(wstr path) | Takes a volume off a letter or a folder.
        bool DeviceIoControl(handle device, dword code, struct* in = 0, dword inSize = 0, struct* into = 0, dword room = 0, out dword count, ptr 0) \
            | result extended count | Sends a request to a driver.
        bool advapi32!EncryptFileW(wstr path) | Encrypts a file.
        bool advapi32!FileEncryptionStatusW(wstr path, out dword status) | status; -1 | Tells whether a file is encrypted.
        FileExists := dword GetFileAttributesW(wstr path) | pick(and(result, 16), 0, 1) extended pick(less(result, 4294967295), pick(and(result, 16), 1, 0), 0) | Returns 1 for a file, and 0 for a folder or nothing.
        FileInUse := handle CreateFileW(wstr path, dword 0x80000000, dword 0, ptr 0, dword 3, dword 0, ptr 0) | refusedForSharing(result) \
            | Returns 1 if another program has a file open. | none on Linux: No program keeps another out of a file here.
        bool FindClose(handle search) | Ends a search.
        bool FindCloseChangeNotification(handle watch) | Ends the watch of a folder.
        FindFirstChangeNotification(folder, filter, deep = False) := handle FindFirstChangeNotificationW(wstr folder, bool deep, dword filter) | result; 0 if result = -1 | Watches a folder.
        handle FindFirstFileW(wstr pattern, struct* data) | result; 0 extended lastError() if result = -1 | Starts a search, and describes its first match.
        bool FindNextChangeNotification(handle watch) | Goes on watching a folder.
        bool FindNextFileW(handle search, struct* data) | result; 0 extended lastError() | Describes a search's next match.
        bool FlushFileBuffers(handle file) | Writes a file to its disk.
        bool FlushViewOfFile(struct* address, dword size = 0) | Writes a view to its file.
        bool GetBinaryTypeW(wstr path, out dword type) | result extended type | Tells whether a file is a program, and of which kind.
        dword GetCompressedFileSizeW(wstr path, out dword upper) | whole(result, upper); 0 extended lastError() if result = 4294967295 | Returns the room that a file takes.
        dword GetCurrentDirectoryW(dword 4096, out wstr path) | path extended result; "" | Returns the working folder.
        bool GetDiskFreeSpaceExW(wstr path, out int64 usable, out int64 total, out int64 free) | [usable, total, free]; 0 | Returns the usable, all and the free bytes of a disk.
        uint GetDriveTypeW(wstr? root = "") | Returns the kind of a drive.
        dword GetFileAttributesW(wstr path) | result; 0 with error 0 if result = 4294967295 | Returns a file's attributes.
        GetFileID := bool GetFileInformationByHandle(handle file, out {dword[11];dword;dword} facts) | whole(facts.3, facts.2); 0 | Returns the number of a file on its volume.
        bool GetFileInformationByHandle(handle file, out {dword;dword;dword;dword;dword;dword;dword;dword;dword;dword;dword;dword;dword} facts) \
            | [facts.1, struct("tagFILETIME", facts.2, facts.3), struct("tagFILETIME", facts.4, facts.5), struct("tagFILETIME", facts.6, facts.7), facts.8, \
            whole(facts.10, facts.9), facts.11, whole(facts.13, facts.12)]; 0 | Returns a file's attributes, times, volume, size, links and number.
        GetFilePointerEx := bool SetFilePointerEx(handle file, int64 0, out int64 place, dword 1) | place; 0 | Returns the present place in a file.
        bool GetFileSizeEx(handle file, out int64 size) | size; -1 with error 0 | Returns a file's size.
        short comdlg32!GetFileTitleW(wstr path, out wstr title, word 4096) | title; "" if result <> 0 | Returns a file's name as it is shown.
        dword GetFileType(handle file) | result; -1 extended lastError() | Tells whether a handle is a file's (1), a device's (2) or a pipe's (3).
        GetFinalPathNameByHandle := dword GetFinalPathNameByHandleW(handle file, out wstr path, dword 4096, dword 0) | plain(path); "" | Returns the path of an open file.
        GetFinalPathNameByHandleEx := dword GetFinalPathNameByHandleW(handle file, out wstr path, dword 4096, dword flags = 0) | path; "" | Returns the path of an open file, in a form that flags choose.
        dword GetFullPathNameW(wstr name, dword 4096, out wstr path, ptr 0) | path; "" with error 0 | Returns the absolute form of a path.
        dword GetLogicalDrives() | Returns a bit for each drive's letter.
        bool GetOverlappedResult(handle file, struct* overlapped, ref dword count, bool waits = False) | Gives how many bytes an overlapped transfer has moved.
        bool userenv!GetProfilesDirectoryW(out wstr path, out dword room = 4096) | path; "" | Returns the folder that holds the users' own.
        bool GetVolumeInformationW(wstr? root = "", out wstr label, dword 4096, out dword serial, out dword longest, out dword flags, out wstr system, dword 4096) \
            | [label, serial, longest, flags, system]; 0 | Describes a volume.
        bool GetVolumeInformationByHandleW(handle file, out wstr label, dword 4096, out dword serial, out dword longest, out dword flags, out wstr system, dword 4096) \
            | [label, serial, longest, flags, system]; 0 | Describes the volume of an open file.
        bool GetVolumeNameForVolumeMountPointW(wstr path, out wstr name, dword 80) | name; "" | Returns the GUID path of a volume.
        bool LockFile(handle file, dword offset, dword high(offset), dword size, dword high(size)) | Locks a part of a file.
        MapViewOfFile(mapping, offset = 0, size = 0, access = 6) := ptr MapViewOfFile(handle mapping, dword access, dword high(offset), dword offset, ulong_ptr size) | Returns the address of a part of a mapping.
        MoveFileEx(from, to, flags = 0, progress = 0, data = 0) := bool MoveFileWithProgressW(wstr from, wstr? to, ptr progress, ptr data, dword flags) | Moves a file or a folder.
        OpenFileMapping(name, access = 6, inherit = False) := handle OpenFileMappingW(dword access, bool inherit, wstr name) | Opens shared memory.
        bool shlwapi!PathIsDirectoryW(wstr path) | Tells whether a path is a folder's.
        bool shlwapi!PathIsDirectoryEmptyW(wstr path) | Tells whether a folder is empty.
        ReadDirectoryChanges(folder, filter, buffer, size, deep = 0) := \
            bool ReadDirectoryChangesW(handle folder, struct* buffer, dword size, bool deep, dword filter, out dword count, ptr 0, ptr 0) | changes(buffer, count); 0 \
            | Waits for changes in a folder, and returns the name and the action of each.
        bool ReadFile(handle file, struct* buffer, dword size, ref dword count, struct* overlapped = 0) | Reads from a file or a pipe.
        bool RemoveDirectoryW(wstr path) | Removes an empty folder.
        handle ReOpenFile(handle file, dword access, dword sharing, dword flags = 0) | result; 0 with error 0 if result = -1 | Opens the same file again.
        bool ReplaceFileW(wstr replaced, wstr replacement, wstr? backup = "", dword flags = 0, ptr 0, ptr 0) | Puts one file in the place of another.
        SearchPath(name, folders = "") := dword SearchPathW(wstr? folders, wstr name, ptr 0, dword 4096, out wstr path, ptr 0) | path; "" | Looks for a file in some folders.
        bool SetCurrentDirectoryW(wstr path) | Changes the working folder.
        bool SetEndOfFile(handle file) | Ends a file at the present place.
        bool SetFileAttributesW(wstr path, dword attributes) | Sets a file's attributes.
        int SetFilePointer(handle file, long distance, ptr 0, long origin = 0) | Moves to a place in a file, and returns that or -1.
        bool SetFilePointerEx(handle file, int64 distance, ptr 0, dword origin = 0) | Moves to a place in a file of any size.
        bool SetFileShortNameW(handle file, wstr name) | Sets a file's short name.
        bool SetFileValidData(handle file, int64 size) | Says how much of a file has been written.
        bool SetSearchPathMode(dword flags) | Says whether searches look in the working folder first.
        bool SetVolumeMountPointW(wstr path, wstr volume) | Puts a volume on a letter or a folder.
        bool sfc!SfcIsFileProtected(handle 0, wstr path) | Tells whether Windows protects a file.
        bool UnlockFile(handle file, dword offset, dword high(offset), dword size, dword high(size)) | Undoes _WinAPI_LockFile.
        bool UnmapViewOfFile(ptr address) | Ends a view.
        boolean Wow64EnableWow64FsRedirection(boolean enabled) | Says whether a program of 32 bits sees its own system folder.
        bool WriteFile(handle file, struct* buffer, dword size, ref dword count, struct* overlapped = 0) | Writes to a file or a pipe.

        [NamedPipes.au3 _NamedPipes_ kernel32.dll]
        bool CallNamedPipeW(wstr name, struct* request, dword size, struct* answer, dword room, ref dword count, dword milliseconds = 0) | Connects, writes a message and reads the answer.
        bool ConnectNamedPipe(handle pipe, struct* overlapped = 0) | Waits for a client.
        CreateNamedPipe(name, access = 2, flags = 2, rights = 0, type = 1, reading = 1, waiting = 0, instances = 25, outSize = 4096, inSize = 4096, milliseconds = 5000, security = 0) := \
            handle CreateNamedPipeW(wstr name, dword openMode(access, flags, rights), dword pipeMode(type, reading, waiting), dword instances, dword outSize, dword inSize, \
            dword milliseconds, struct* security) | Makes the server's end of a pipe: inbound (0), outbound (1) or both (2).
        bool CreatePipe(ref handle reading, ref handle writing, struct* security = 0, dword size = 0) | Makes a pipe with no name.
        bool DisconnectNamedPipe(handle pipe) | Drops a server's client.
        bool GetNamedPipeHandleStateW(handle pipe, out dword mode, out dword instances, ptr 0, ptr 0, ptr 0, dword 0) \
            | [and(mode, 1) <> 0, and(mode, 2) <> 0, instances, 0, 0, ""] extended result | Tells whether an end waits and reads messages, and its number of instances.
        bool GetNamedPipeInfo(handle pipe, out dword flags, out dword outSize, out dword inSize, out dword instances) \
            | [and(flags, 1) <> 0, and(flags, 4) <> 0, outSize, inSize, instances] extended result | Tells whether an end is the server's and has messages, and its limits.
        bool PeekNamedPipe(handle pipe, out {char[4096]} text, dword 4096, out dword copied, out dword waiting, out dword left) | [text.1, copied, waiting, left] extended result \
            | Returns what has come without taking it, and how much was read, is there, and is left of the message.
        SetNamedPipeHandleState(pipe, reading, waiting, size = 0, milliseconds = 0) := \
            bool SetNamedPipeHandleState(handle pipe, dword* pipeMode(0, reading, waiting), struct* optional(size), struct* optional(milliseconds)) | Says whether an end reads messages, and whether it waits.
        bool TransactNamedPipe(handle pipe, struct* request, dword size, struct* answer, dword room, out dword count, struct* overlapped = 0) | count | Writes a message, and reads the answer.
        bool WaitNamedPipeW(wstr name, dword milliseconds = 0) | Waits until a pipe can be connected to.
        """)
final class FileRows extends Wrapping {
    private static final int SHARING_VIOLATION = 32;

    private FileRows() {}

    static Object accessOf(ScriptContext context, Object bits) {
        return translated(bits, 0x2000_0000, 0x8000_0000, 0x4000_0000);
    }

    static Object sharingOf(ScriptContext context, Object bits) {
        return translated(bits, 4, 1, 2);
    }

    static Object attributesOf(ScriptContext context, Object bits) {
        return translated(bits, 0x20, 2, 1, 4);
    }

    static Object openMode(ScriptContext context, Object access, Object flags, Object rights) {
        return (Values.toInt(access) + 1)
                | translated(flags, 0x8_0000, 0x4000_0000, 0x8000_0000)
                | translated(rights, 0x4_0000, 0x8_0000, 0x100_0000);
    }

    static Object pipeMode(ScriptContext context, Object type, Object reading, Object waiting) {
        return translated(type, 4) | translated(reading, 2) | translated(waiting, 1);
    }

    static Object optional(ScriptContext context, Object number) {
        return Values.toBoolean(number) ? struct(context, "dword", number) : (Object) 0;
    }

    static Object plain(ScriptContext context, Object path) {
        return Values.toText(path).replaceFirst("^\\\\\\\\\\?\\\\", "");
    }

    static Object refusedForSharing(ScriptContext context, Object handle) {
        if (Values.toLong(handle) != -1) {
            closing(context, handle).release().run();
            return 0;
        }
        int cause = Values.toInt(lastError(context));
        return cause == SHARING_VIOLATION ? (Object) 1 : context.fail(10, cause, 0);
    }

    static Object changes(ScriptContext context, Object buffer, Object size) {
        Buffer entry = new Buffer(
                context,
                Values.toLong(buffer instanceof NativeStruct struct ? struct.address(context) : buffer),
                null,
                true);
        List<List<Object>> rows = new ArrayList<>();
        for (int step = Values.toInt(size); step != 0; entry = entry.plus(step)) {
            rows.add(List.of(entry.plus(12).text(entry.getInt(8) / 2), (long) entry.getInt(4)));
            step = entry.getInt(0);
        }
        return ScriptArray.counted(rows, 2);
    }

    /** Windows's flags for the include's bits, from the lowest. */
    private static int translated(Object bits, int... flags) {
        return IntStream.range(0, flags.length)
                .filter(bit -> (Values.toInt(bits) >> bit & 1) != 0)
                .map(bit -> flags[bit])
                .sum();
    }
}
