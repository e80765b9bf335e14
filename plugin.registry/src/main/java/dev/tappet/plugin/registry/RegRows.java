package dev.tappet.plugin.registry;

import dev.tappet.api.table.FunctionTable;

/** The functions of {@code WinAPIReg.au3} that are one call each. */
@FunctionTable("""
        [WinAPIReg.au3 _WinAPI_ advapi32.dll]
        ntstatus RegConnectRegistryW(wstr computer, ulong_ptr key, out ulong_ptr opened) | opened | Opens a root of a computer's registry.
        RegCopyTree := ntstatus shlwapi!SHCopyKeyW(ulong_ptr key, wstr subKey, ulong_ptr target, dword 0) | Copies a key's values and keys into another.
        RegCopyTreeEx := ntstatus RegCopyTreeW(ulong_ptr key, wstr subKey, ulong_ptr target) | Copies a key's values and keys into another.
        RegDeleteEmptyKey := ntstatus shlwapi!SHDeleteEmptyKeyW(ulong_ptr key, wstr subKey = "") | Deletes a key that holds nothing.
        ntstatus RegDeleteKeyValueW(ulong_ptr key, wstr subKey, wstr name) | Deletes a value of a key within a key.
        RegDeleteTree := ntstatus shlwapi!SHDeleteKeyW(ulong_ptr key, wstr subKey = "") | Deletes a key with all that it holds.
        RegDeleteTreeEx := ntstatus RegDeleteTreeW(ulong_ptr key, wstr|ptr subKey = 0) | Deletes a key within a key, or with none empties the key.
        ntstatus RegDeleteValueW(ulong_ptr key, wstr name) | Deletes a value.
        ntstatus RegDisableReflectionKey(ulong_ptr key) | Stops a key from being copied between the views for 32 and 64 bits.
        ntstatus RegEnableReflectionKey(ulong_ptr key) | Undoes _WinAPI_RegDisableReflectionKey.
        ntstatus RegQueryReflectionKey(ulong_ptr key, out int isDisabled) | isDisabled | Returns 1 if a key is not reflected.
        RegDuplicateHKey := ulong_ptr shlwapi!SHRegDuplicateHKey(ulong_ptr key) | Returns a second handle to a key.
        RegEnumKey := ntstatus RegEnumKeyExW(ulong_ptr key, dword index, out wstr name, out dword length = 256, ptr 0, ptr 0, ptr 0, out {dword Low;dword High} written) \
            | name extended written.Low; "" | Returns the name of a key's key, counted from 0.
        ntstatus RegEnumValueW(ulong_ptr key, dword index, out wstr name, out dword length = 16384, ptr 0, out dword type, ptr 0, ptr 0) \
            | name extended type; "" | Returns the name of a key's value, counted from 0, with its type in @extended.
        ntstatus RegFlushKey(ulong_ptr key) | Waits until a key's changes are on the disk.
        ntstatus RegLoadMUIStringW(ulong_ptr key, wstr name, out wstr text, dword 16384, out dword size, dword 0, wstr? folder = "") \
            | text; "" | Returns the translated text that a value names.
        RegNotifyChangeKeyValue(key, filter, deep = 0, returnsAtOnce = 0, event = 0) := ntstatus RegNotifyChangeKeyValue(ulong_ptr key, bool deep, dword filter, handle event, bool returnsAtOnce) \
            | Waits for a key to change, or has an event set when it does.
        ntstatus RegQueryInfoKeyW(ulong_ptr key, ptr 0, ptr 0, ptr 0, out dword keys, out dword longestKey, ptr 0, out dword count, out dword longestName, out dword largest, ptr 0, ptr 0) \
            | [keys, longestKey, count, longestName, largest] | Returns a key's number of keys, their longest name, its number of values, their longest name and their largest size.
        RegQueryLastWriteTime := ntstatus RegQueryInfoKeyW(ulong_ptr key, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, ptr 0, out $tagFILETIME written) \
            | written | Returns when a key last changed.
        ntstatus RegRestoreKeyW(ulong_ptr key, wstr file, dword 8) | Replaces what a key holds by what _WinAPI_RegSaveKey saved.
        RegSetValue := ntstatus RegSetValueExW(ulong_ptr key, wstr name, dword 0, dword type, struct* data, dword size) | Stores a value from a struct.
        SfcIsKeyProtected(key, subKey = "", flags = 0) := int sfc!SfcIsKeyProtected(ulong_ptr key, wstr? subKey, dword flags) | Returns whether the system protects a key.
        AssocQueryString(subject, kind, flags = 0, verb = "") := hresult shlwapi!AssocQueryStringW(dword flags, dword kind, wstr subject, wstr? verb, out wstr text, out dword length = 4096) \
            | text; "" | Returns the command, program or name that belongs to an extension or a protocol.
        int comctl32!AddMRUStringW(handle list, wstr text) | Puts a text first in a list of recent ones. Returns -1 if it fails.
        int comctl32!FreeMRUList(handle list) | result <> -1 | Closes a list of recent texts.
        """)
final class RegRows {}
