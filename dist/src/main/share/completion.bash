# Completion for tappet, in Bash, or in Zsh after bashcompinit. It reads --help, so it knows the commands of plugins too.

# Prints the commands and options that `tappet WORD... --help` lists.
_tappet_words() {
    local program=$1
    shift
    "$program" "$@" --help 2>/dev/null | awk '
        /^Commands:/ { commands = 1; next }
        !/^ / { commands = 0 }
        commands && /^  [a-z]/ { print $1 }
        /^ +-/ { for (i = 1; $i ~ /^-/; i++) { word = $i; sub(/[=,].*/, "", word); print word } }'
}

_tappet() {
    local program=$1 typed=${COMP_WORDS[COMP_CWORD]} words='' word
    local command="${COMP_WORDS[*]:1:COMP_CWORD-1}"
    case $command/$typed in
        /-*) words="--help --version $(_tappet_words "$program" run)" ;;
        /*) words=$(_tappet_words "$program") ;;
        help/*) words=$("$program" functions --tsv 2>/dev/null | cut -f1) ;;
        job/* | plugin/* | repo/* | secret/*) words=$(_tappet_words "$program" "$command") ;;
        "plugin info"/* | "plugin hold"/* | "plugin unhold"/* | "plugin remove"/* | "plugin rollback"/* | "plugin start"/* | "plugin stop"/* | "plugin update"/*)
            words=$("$program" plugin list 2>/dev/null | awk 'NR > 1 { print $1 }')
            ;;
        "job "*/-* | "plugin "*/-* | "repo "*/-*) words=$(_tappet_words "$program" "${COMP_WORDS[1]}" "${COMP_WORDS[2]}") ;;
        */-*)
            # Anything but a command is a script, which asking for help would run.
            if _tappet_words "$program" | grep -qxF -- "${COMP_WORDS[1]}"; then
                words=$(_tappet_words "$program" "${COMP_WORDS[1]}")
            fi
            ;;
    esac
    COMPREPLY=()
    # Not compgen -W, which would expand what a plugin has put into its help.
    while read -r word; do
        [[ -n $word && $word == "$typed"* ]] && COMPREPLY+=("$word")
    done < <(tr ' ' '\n' <<<"$words")
    return 0
}

complete -o default -F _tappet tappet
