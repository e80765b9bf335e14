# The text of docs/compatibility.md. bin/compatibility names each input's part.

# Counts a function in a group, by its support on Linux.
function count(group, name) {
    name = tolower(name)
    total[group]++
    counts[group, name in linux ? linux[name] : "missing"]++
}

function cells(group) {
    return sprintf("%d | %d | %d | %d", counts[group, "full"], counts[group, "partial"], counts[group, "none"], counts[group, "missing"])
}

function cell(level, lacks) {
    gsub(/\|/, "\\|", lacks)
    return level == "full" ? "Full" : (level == "none" ? "**None.** " : "**Partial.** ") lacks
}

# "_GUICtrlEdit_" for _GUICtrlEdit_Undo.
function family(name) {
    return match(name, /^_[A-Za-z]+_/) ? substr(name, 1, RLENGTH) : name
}

# A gap that many of a family share takes one row, below the family's others.
function gapRows(    i, key, rows, shared) {
    for (i = 1; i <= gaps; i++) {
        key = family(gapName[i]) SUBSEP gap[i]
        if (alike[key] < 6) {
            rows = rows "| `" gapName[i] "` | " gap[i] " |\n"
        } else if (!listed[key]++) {
            shared = shared "| " alike[key] " functions of `" family(gapName[i]) "*` | " gap[i] " |\n"
        }
        if (family(gapName[i + 1]) != family(gapName[i])) {
            rows = rows shared
            shared = ""
        }
    }
    return rows
}

/^#/ || /^$/ { next }

part == "registered" {
    linux[tolower($1)] = $4
    if ($4 != "full" || $6 != "full") {
        same = $4 == $6 && $5 == $7
        gap[++gaps] = cell($4, $5) " | " (same ? "The same" : cell($6, $7))
        gapName[gaps] = $1
        alike[family($1), gap[gaps]]++
    }
}

part == "builtin" && !/^@/ {
    count("built-in", $1)
    missingBuiltIns = missingBuiltIns (tolower($1) in linux ? "" : ", `" $1 "`")
}

part == "standard" {
    count("standard", $2)
    count($1, $2)
}

part == "include" && $1 in total {
    if (counts[$1, "missing"] == total[$1]) {
        absent = absent "- " $1 " (" total[$1] ")\n"
    } else {
        includeRows = includeRows "| " $1 " | " cells($1) " |\n"
    }
}

END {
    print "# Compatibility\n"
    print "What Tappet has of AutoIt 3.3.18. Each function declares how well it works on Linux and on Windows:\n"
    print "| Support | Means |\n| --- | --- |"
    print "| Full | It does its job. Its plugin's README lists small differences from AutoIt |"
    print "| Partial | It does a part of its job, and says what it lacks |"
    print "| None | It always fails, or does nothing that a script relies on |"
    print "| Missing | No plugin has it |\n"
    print "`tappet help NAME` shows one function's support. `tappet check SCRIPT` reports each function that is missing or has"
    print "none, and with `--partial` the partial ones too. The tests run every function that claims full or partial support on"
    print "Linux. What is said of Windows has been tried [under Wine alone](windows.md). `bin/compatibility` writes this page.\n"
    print "| On Linux | Full | Partial | None | Missing |\n| --- | --- | --- | --- | --- |"
    print "| Built-in functions | " cells("built-in") " |"
    print "| Functions of the standard includes | " cells("standard") " |\n"
    print "`Opt`, `UDPStartup` and `UDPShutdown` are second names for three of AutoIt's 402 built-in functions, and are counted."
    print missingBuiltIns == "" ? "" : "The missing ones are " substr(missingBuiltIns, 3) ".\n"
    print "## Standard includes\n"
    print "Every standard include resolves and gives its constants, so a script may include more than it uses."
    print "`tappet help GuiListView.au3` lists the functions that Tappet has of an include. For a missing function, try AutoIt's"
    print "own files with `tappet run --include FOLDER`. Those that are written in plain AutoIt run on any system; those that call"
    print "Windows need Windows.\n"
    print "| Include, on Linux | Full | Partial | None | Missing |\n| --- | --- | --- | --- | --- |\n" includeRows
    print "All functions of these includes are missing. Each is given with their number:\n\n" absent
    print "## Functions with less than full support\n"
    printf "| Function | On Linux | On Windows |\n| --- | --- | --- |\n%s", gapRows()
}
