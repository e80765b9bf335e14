package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.Objects;

/** Security.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [Security.au3 _Security__ advapi32.dll]
        bool AdjustTokenPrivileges(handle token, bool disablesAll, struct* wanted, dword room, struct* before = 0, struct* needed = 0) | result <> 0 | Turns a token's privileges on or off.
        CreateProcessWithToken := bool CreateProcessWithTokenW(handle token, dword logon, ptr 0, wstr commandLine, dword flags, ptr 0, wstr folder, struct* startup, struct* information) \
            | True; False | Starts a program as another user.
        bool DuplicateTokenEx(handle token, dword access, ptr 0, int level, int type, out handle copy) | copy; 0 | Copies a token.
        GetAccountSid(account, system = "") := bool LookupAccountNameW(wstr system, wstr account, out {byte[256]} sid, out dword size = 256, out wstr domain, out dword room = 256, out int type) \
            | exact(sid); 0 | Returns the SID of an account.
        dword GetLengthSid(struct* valid(sid)) | Returns the size of a SID.
        bool GetTokenInformation(handle token, int kind, out {byte[8192]} facts, dword 8192, out dword size) | shortened(facts, size); 0 with error 20 | Returns a fact about a token, as bytes.
        bool ImpersonateSelf(int level = 2) | result <> 0 | Gives this thread a copy of its process's token.
        bool IsValidSid(struct* sid) | result <> 0 | Tells whether bytes are a SID.
        LookupAccountName(account, system = "") := bool LookupAccountNameW(wstr system, wstr account, out {byte[256]} sid, out dword size = 256, out wstr domain, out dword room = 256, out int type) \
            | [spelled(sid), domain, type]; 0 | Returns an account's SID, domain and type.
        LookupAccountSid(sid, system = "") := bool LookupAccountSidW(wstr? system, struct* valid(parsed(sid)), out wstr name, out dword length = 256, out wstr domain, out dword room = 256, out int type) \
            | [name, domain, type]; 0 | Returns the name, the domain and the type of a SID's account.
        bool LookupPrivilegeValueW(wstr system, wstr name, out int64 number) | number; 0 | Returns the number of a privilege.
        bool OpenProcessToken(handle process, dword access, out handle token) | token; 0 | Returns a process's token.
        OpenThreadToken(access, thread = 0, asSelf = False) := bool OpenThreadToken(handle or(thread, -2), dword access, bool asSelf, out handle token) | token; 0 with error 0 | Returns a thread's token.
        OpenThreadTokenEx(access, thread = 0, asSelf = False) := bool OpenThreadToken(handle impersonating(thread), dword access, bool asSelf, out handle token) | token; 0 \
            | Returns a thread's token, which it is given if it has none.
        SetPrivilege(token, name, enabled) := bool AdjustTokenPrivileges(handle token, bool 0, struct* privilege(name, enabled), dword 0, ptr 0, ptr 0) | True; False with error 20 | Turns one of a token's privileges on or off.
        bool SetTokenInformation(handle token, int kind, struct* facts, dword size) | True; False | Changes a fact about a token.
        SidToStringSid := bool IsValidSid(struct* sid) | spelled(sid); "" | Returns a SID as text.
        StringSidToSid := bool ConvertStringSidToSidW(wstr text, out ptr sid) | freed(sid); 0 | Returns the SID that a text spells.
        """)
final class SecurityRows extends Wrapping {
    private SecurityRows() {}

    static Object valid(ScriptContext context, Object sid) {
        require(
                (sid instanceof NativeStruct || Values.toBoolean(sid))
                        && ask(context, "bool advapi32!IsValidSid", "struct*", sid) != 0,
                20);
        return sid;
    }

    static Object exact(ScriptContext context, Object sid) {
        int size = (int) ask(context, "dword advapi32!GetLengthSid", "struct*", sid);
        NativeStruct copy = struct(context, "byte Data[" + Math.max(1, size) + "]");
        call(context, "none kernel32!RtlMoveMemory", "struct*", copy, "struct*", sid, "ulong_ptr", size);
        return copy;
    }

    /** The same memory, which may point into itself. */
    static Object shortened(ScriptContext context, Object bytes, Object size) {
        return Objects.requireNonNullElse(Structs.overlay(context, "byte[" + size + "]", bytes), 0);
    }

    static Object spelled(ScriptContext context, Object sid) {
        Object text = call(context, "bool advapi32!ConvertSidToStringSidW", "struct*", sid, "ptr*", 0)
                .get(2);
        String spelled = new Buffer(context, Values.toLong(text), null, true).text();
        call(context, "handle kernel32!LocalFree", "handle", text);
        return spelled;
    }

    static Object freed(ScriptContext context, Object sid) {
        Object copy = exact(context, sid);
        call(context, "handle kernel32!LocalFree", "handle", sid);
        return copy;
    }

    static Object parsed(ScriptContext context, Object sid) {
        Object made = Values.isText(sid)
                ? call(context, "bool advapi32!ConvertStringSidToSidW", "wstr", sid, "ptr*", 0)
                        .get(2)
                : 0;
        return Values.toBoolean(made) ? freed(context, made) : Values.isText(sid) ? 0 : sid;
    }

    static Object impersonating(ScriptContext context, Object thread) {
        Object handle = or(context, thread, -2);
        ScriptArray opened =
                call(context, "bool advapi32!OpenThreadToken", "handle", handle, "dword", 8, "bool", 1, "handle*", 0);
        closing(context, opened.get(4)).release().run();
        if (!Values.toBoolean(opened.get(0))) {
            call(context, "bool advapi32!ImpersonateSelf", "int", 2);
        }
        return handle;
    }

    static Object privilege(ScriptContext context, Object name, Object enabled) {
        Object number = call(context, "bool advapi32!LookupPrivilegeValueW", "wstr", "", "wstr", name, "int64*", 0)
                .get(3);
        return struct(context, "align 4;dword;int64;dword", 1, number, Values.toBoolean(enabled) ? 2 : 0);
    }
}
