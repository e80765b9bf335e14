# The text of docs/compatibility.md. bin/compatibility names each input's part.

function status(name) {
    name = tolower(name)
    return !(name in plugin) ? "Missing" : name in windows ? "Windows only" : "Working"
}

function listed(label, names) {
    return names == "" ? "" : label ": " substr(names, 3) ". "
}

/^#/ || /^@/ || /^$/ { next }
part == "registered" { plugin[tolower($1)] = $2 }
part == "windows" { windows[tolower($1)] }

part == "builtin" {
    state = status($1)
    builtins[state]++
    builtinRows = builtinRows "| " $1 " | " state " | " (state == "Missing" ? "" : plugin[tolower($1)]) " |\n"
}

part == "standard" {
    state = status($2)
    standard[state]++
    total[$1]++
    count[$1, state]++
    names[$1, state] = names[$1, state] ", `" $2 "`"
}

part == "include" && !($1 in total) { constantsOnly = constantsOnly ", " $1 }

part == "include" && $1 in total {
    working = count[$1, "Working"] + 0
    missing = count[$1, "Missing"] + 0
    state = working == total[$1] ? "Working" : working > 0 ? "Partly working" : missing == total[$1] ? "Missing" : "Windows only"
    # The shorter list says as much as the longer one.
    detail = working < missing ? listed("Working", names[$1, "Working"]) : listed("Missing", names[$1, "Missing"])
    detail = detail listed("Windows only", names[$1, "Windows only"])
    includeRows = includeRows "| " $1 " | " state " | " working " of " total[$1] " | " detail "|\n"
}

END {
    print "# Compatibility\n"
    print "What Tappet has of AutoIt 3.3.18. `bin/compatibility` writes this page from the functions that the bundled plugins"
    print "register, and a test keeps it in step. Each plugin's README lists its differences from AutoIt.\n"
    print "| | Working | Windows only | Missing |\n| --- | --- | --- | --- |"
    printf "| Built-in functions | %d | %d | %d |\n", builtins["Working"], builtins["Windows only"], builtins["Missing"]
    printf "| Functions of the standard includes | %d | %d | %d |\n\n", standard["Working"], standard["Windows only"], standard["Missing"]
    print "`tappet check SCRIPT` names every missing function that a script calls, and outside Windows, every one that is"
    print "Windows only. \"Working\" means on Linux: the [Windows back end](windows.md) has not yet been run on Windows.\n"
    print "## Standard includes\n"
    print "Every standard include resolves and gives its constants, so a script may include more than it uses. For a missing"
    print "function, try AutoIt's own files with `tappet run --include FOLDER`. Those that are written in plain AutoIt run on any"
    print "system; those that call Windows need Windows.\n"
    print "| Include | Status | Functions | Which |\n| --- | --- | --- | --- |\n" includeRows
    print "These have no documented functions, and work everywhere: " substr(constantsOnly, 3) ".\n"
    print "## Built-in functions\n"
    print "`Opt`, `UDPStartup` and `UDPShutdown` are second names for three of AutoIt's 402 functions.\n"
    printf "| Function | Status | Plugin |\n| --- | --- | --- |\n%s", builtinRows
}
