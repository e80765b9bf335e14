package dev.tappet.itest.harness;

import java.util.List;

/** Runs scripts that report line by line. */
public final class Scripts {
    private static final String HELPERS = """

            Func Say($vValue, $iError = @error)
                ConsoleWrite($vValue & ($iError ? " !" & ($iError < -9999 ? Hex($iError) : $iError) : "") & @LF)
            EndFunc
            Func SayObjectError($oError)
                ConsoleWrite(Hex($oError.retcode) & " " & $oError.description & @LF)
            EndFunc
            """;

    private Scripts() {}

    /** The script may call {@code Say}, which adds any {@code @error}, and name {@code SayObjectError} as a handler. */
    public static List<String> lines(Tappet tappet, String code, Object... arguments) {
        tappet.write("main.au3", code + HELPERS);
        Object[] command = new Object[arguments.length + 1];
        command[0] = "main.au3";
        System.arraycopy(arguments, 0, command, 1, arguments.length);
        return tappet.run(command).succeeded().out().lines().toList();
    }
}
