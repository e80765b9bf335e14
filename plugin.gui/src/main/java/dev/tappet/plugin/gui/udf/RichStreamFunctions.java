package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMIN;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMOUT;
import static dev.tappet.plugin.gui.form.RichMessages.SFF_PLAINRTF;
import static dev.tappet.plugin.gui.form.RichMessages.SFF_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.SF_RTF;
import static dev.tappet.plugin.gui.form.RichMessages.SF_TEXT;
import static dev.tappet.plugin.gui.form.RichMessages.SF_UNICODE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: plain text and RTF to and from files and variables. Each takes the selection, or else everything. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichStreamFunctions extends RichLibrary {
    private static final int OVERWRITE = 2, BINARY = 16, ANSI = 512;

    @Activate
    public RichStreamFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_StreamFromVar",
            include = INCLUDE,
            doc = "Replaces the selection, or else everything, with RTF or plain text.")
    public Object streamFromVar(ScriptContext context, Object control, String text) {
        return change(context, control, edit -> streamIn(edit, text, rtfBytes(text)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_StreamFromFile",
            include = INCLUDE,
            doc = "Replaces the selection, or else everything, with a file of RTF or plain text.")
    @Needs({"FileOpen", "FileRead", "FileClose"})
    public Object streamFromFile(ScriptContext context, Object control, String path, @Default("0") int encoding) {
        return change(context, control, edit -> {
            // RTF names the code pages of its bytes itself.
            byte[] bytes = Values.toBinary(
                            withFile(context, path, BINARY, 1021, file -> context.call("FileRead", file)))
                    .toByteArray();
            String text =
                    Values.toText(withFile(context, path, encoding, 1021, file -> context.call("FileRead", file)));
            boolean isRaw = bytes.length > 1
                    && bytes[0] == '{'
                    && bytes[1] == '\\'
                    && (TextEncoding.detect(bytes, bytes.length, true) == TextEncoding.ANSI
                            || text.length() == bytes.length);
            streamIn(edit, text, isRaw ? bytes : rtfBytes(text));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_StreamToVar",
            include = INCLUDE,
            doc = "Returns the selection, or else everything, as RTF or plain text.")
    public Object streamToVar(
            ScriptContext context,
            Object control,
            @Default("True") boolean asRtf,
            @Default("True") boolean withObjects,
            @Default("0") int options,
            @Default("0") int codePage) {
        return rich(context, control, "", edit -> streamOut(edit, asRtf, options));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_StreamToFile",
            include = INCLUDE,
            doc =
                    "Writes the selection, or else everything, to a file: as RTF if its name ends in .rtf, and otherwise as plain text.")
    @Needs({"FileOpen", "FileWrite", "FileClose"})
    public Object streamToFile(
            ScriptContext context,
            Object control,
            String path,
            @Default("True") boolean withObjects,
            @Default("0") int options,
            @Default("0") int codePage,
            @Default("0") int encoding) {
        return change(context, control, edit -> {
            boolean asRtf = path.toLowerCase(Locale.ROOT).endsWith(".rtf");
            // The last paragraph's mark would come back as one paragraph more each time that the file is loaded.
            String all = streamOut(edit, asRtf, options);
            String text = asRtf && !hasSelection(edit) ? all.replaceFirst("\\\\par\\s*}\\s*$", "}") : all;
            int mode = OVERWRITE | (asRtf && encoding == 0 ? ANSI : encoding);
            check(
                    Values.toBoolean(withFile(context, path, mode, 102, file -> context.call("FileWrite", file, text))),
                    FAILED);
        });
    }

    private static Object withFile(
            ScriptContext context, String path, int mode, int error, UnaryOperator<Object> work) {
        Object file = context.call("FileOpen", path, mode);
        check(Values.toInt(file) != -1, error);
        try {
            return work.apply(file);
        } finally {
            context.call("FileClose", file);
        }
    }

    private static void streamIn(Target edit, String text, byte[] asRtf) {
        if (!hasSelection(edit)) {
            put(edit, 0, "");
        }
        edit.send(
                EM_STREAMIN,
                SFF_SELECTION | (isRtf(text) ? SF_RTF : SF_TEXT | SF_UNICODE),
                new ByteArrayInputStream(isRtf(text) ? asRtf : text.getBytes(StandardCharsets.UTF_16LE)));
        check(!text.isEmpty(), FAILED);
    }

    private static String streamOut(Target edit, boolean asRtf, int options) {
        check(asRtf || !States.has(options, SFF_PLAINRTF), 1041);
        check(!asRtf || !States.has(options, SF_UNICODE), 1043);
        check((options & ~(SFF_PLAINRTF | SF_UNICODE)) == 0, 1042);
        int flags = options | (asRtf ? SF_RTF : SF_TEXT | SF_UNICODE) | (hasSelection(edit) ? SFF_SELECTION : 0);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        edit.send(EM_STREAMOUT, flags, out);
        return out.toString(CodePages.ofStream(flags)).replace("\0", "");
    }
}
