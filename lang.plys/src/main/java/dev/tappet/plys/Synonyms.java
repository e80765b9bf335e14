package dev.tappet.plys;

import dev.tappet.dialect.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plys's short names for functions and constants. */
final class Synonyms {
    private static final Map<String, String> BY_KEY = table();

    private Synonyms() {}

    /** The AutoIt for a function's or a macro's synonym, or {@code null}. */
    static @Nullable String of(Token name) {
        return BY_KEY.get(name.key());
    }

    private static Map<String, String> table() {
        Map<String, String> table = new HashMap<>();
        shorten(table, "_Array", """
                Add ColDelete ColInsert Combinations Display Extract FindAll Insert Max MaxIndex Min MinIndex Permute
                Pop Push Search Shuffle Sort Swap ToClip Transpose Trim Unique""");
        shorten(table, "File", """
                ChangeDir Copy CreateShortcut Flush GetAttrib GetEncoding GetLongName GetShortcut GetShortName GetSize
                GetTime GetVersion Open OpenDialog Read ReadLine ReadToArray Recycle RecycleEmpty SaveDialog
                SelectFolder SetAttrib SetEnd SetPos SetTime Write WriteLine""");
        shorten(table, "String", """
                AddCR Format InStr IsAlNum IsAlpha IsASCII IsDigit IsLower IsSpace IsUpper IsXDigit Left Len Lower Mid
                Replace Right Split StripCR StripWS TrimLeft TrimRight Upper""");
        shorten(table, "Win", """
                Activate Active Flash GetCaretPos GetClassList GetClientSize GetProcess GetTitle Kill List
                MenuSelectItem MinimizeAll MinimizeAllUndo SetOnTop SetTitle SetTrans Wait WaitActive WaitClose
                WaitNotActive""");
        for (String flag : words("""
                CaseSense NoCaseSense NoCaseSenseBasic StripLeading StripTrailing StripSpaces StripAll ChrSplit
                EntireSplit NoCount EndNotStart UTF16 UCS2""")) {
            table.put(Token.key("@" + flag), "$STR_" + Token.key(flag));
        }
        for (String pair : words("""
                BinSearch=_ArrayBinarySearch Concat=_ArrayConcatenate ToHistogram=_Array1DToHistogram
                CreateLink=FileCreateNTFSLink FirstFile=FileFindFirstFile NextFile=FileFindNextFile
                ReFind=StringRegExp ReReplace=StringRegExpReplace Echo=ConsoleWrite
                Struct=DllStructCreate StructGet=DllStructGetData StructSet=DllStructSetData
                StructGetPtr=DllStructGetPtr StructGetSize=DllStructGetSize IsStruct=IsDllStruct
                @ReMatch=0 @ReArray=1 @ReArrayFull=2 @ReArrayGlobal=3 @ReArrayGlobalFull=4
                @CmdLine=$CmdLine @ActiveWin=WinGetHandle("[ACTIVE]")""")) {
            int equals = pair.indexOf('=');
            table.put(Token.key(pair.substring(0, equals)), pair.substring(equals + 1));
        }
        return Map.copyOf(table);
    }

    private static void shorten(Map<String, String> table, String family, String words) {
        words(words).forEach(word -> table.put(Token.key(word), family + word));
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
