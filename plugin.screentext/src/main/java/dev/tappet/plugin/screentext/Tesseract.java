package dev.tappet.plugin.screentext;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program {@code tesseract}. Each strip is read as one line. */
record Tesseract(ScriptContext context) {
    private static final String NAME = "tesseract";
    private static final String SETTING = "TAPPET_TESSERACT";
    private static final Pattern LANGUAGES = Pattern.compile("[A-Za-z][\\w/]{1,40}(\\+[A-Za-z][\\w/]{1,40}){0,9}");
    private static final Pattern MISSING = Pattern.compile("Failed loading language '([^']*)'");
    private static final int COLUMNS = 12;
    private static final int POLL_MILLISECONDS = 5;

    /** The words of each strip, with their places in it. */
    List<List<Word>> read(List<Strip> strips, String language) {
        if (!LANGUAGES.matcher(language).matches()) {
            throw new ScriptError(
                    "\"" + language + "\" is not the name of a language",
                    "give Tesseract's name for it, such as \"deu\", or \"eng+fra\" for two");
        }
        Process process = start(
                "stdin stdout -l " + language + " --psm 7 --dpi 300 -c tessedit_create_tsv=1 -c tessedit_do_invert=0");
        try {
            Future<String> table =
                    inBackground(() -> new String(process.getInputStream().readAllBytes(), UTF_8));
            Future<String> errors =
                    inBackground(() -> new String(process.getErrorStream().readAllBytes(), UTF_8));
            // If it ends without reading this, its errors say why.
            Future<String> feeding = inBackground(() -> {
                try (OutputStream in = process.getOutputStream()) {
                    in.write(Tiff.of(strips));
                }
                return "";
            });
            context.await(
                    () -> feeding.isDone() && table.isDone() && errors.isDone() && !process.isAlive(),
                    POLL_MILLISECONDS,
                    -1);
            requireSuccess(process.exitValue(), errors.get());
            return wordsIn(table.get(), strips.size());
        } catch (ExecutionException | InterruptedException e) {
            context.checkStopped();
            throw new ScriptError("Tesseract's answer cannot be read: " + e.getMessage());
        } finally {
            process.destroyForcibly();
        }
    }

    private Process start(String arguments) {
        Map<String, String> environment = new HashMap<>(context.environment());
        // On lines as small as these, its threads only wait for each other.
        environment.put("OMP_THREAD_LIMIT", "1");
        String chosen = HostService.variable(context, SETTING, "");
        // Its installer for Windows does not add it to the PATH.
        List<String> programs = chosen.isEmpty()
                ? List.of(
                        NAME,
                        context.service(HostService.class).folder(context, HostService.Folder.PROGRAM_FILES)
                                + "/Tesseract-OCR/" + NAME)
                : List.of(chosen);
        for (String program : programs) {
            try {
                return context.service(ProcessService.class)
                        .start(
                                context,
                                new ProcessService.Launch(
                                        '"' + program + "\" " + arguments,
                                        context.workingDirectory(),
                                        environment,
                                        0,
                                        EnumSet.of(
                                                ProcessService.Pipe.INPUT,
                                                ProcessService.Pipe.OUTPUT,
                                                ProcessService.Pipe.ERRORS),
                                        false,
                                        null));
            } catch (SystemException e) {
                // It may be at the next place.
            }
        }
        throw new ScriptError(
                "reading text needs the program Tesseract, which "
                        + (chosen.isEmpty() ? "is not installed" : "is not at " + chosen + ", as " + SETTING + " says"),
                "on Debian or Ubuntu, run: sudo apt-get install tesseract-ocr; on Windows: winget install UB-Mannheim.TesseractOCR");
    }

    /** Given two languages, it carries on with the one that it has. */
    private static void requireSuccess(int exitCode, String errors) {
        Matcher missing = MISSING.matcher(errors);
        if (missing.find()) {
            String language = missing.group(1);
            throw new ScriptError(
                    "Tesseract lacks the language \"" + language + "\"",
                    "on Debian or Ubuntu, run: sudo apt-get install tesseract-ocr-"
                            + language.replaceAll("[_/]", "-").toLowerCase(Locale.ROOT)
                            + "; on Windows, run its installer again and choose that language");
        }
        if (exitCode != 0) {
            throw new ScriptError("Tesseract failed with exit code " + exitCode + ": "
                    + errors.lines()
                            .filter(line -> !line.startsWith("Page "))
                            .findFirst()
                            .orElse(""));
        }
    }

    private static List<List<Word>> wordsIn(String table, int pages) {
        List<List<Word>> words =
                Stream.<List<Word>>generate(ArrayList::new).limit(pages).toList();
        table.lines()
                .map(line -> line.split("\t", COLUMNS))
                .filter(cells -> cells.length == COLUMNS && cells[0].equals("5") && !cells[11].isBlank())
                .forEach(cells -> words.get(Values.toInt(cells[1]) - 1)
                        .add(new Word(
                                cells[11].strip(),
                                new Area(
                                        Values.toInt(cells[6]),
                                        Values.toInt(cells[7]),
                                        Values.toInt(cells[8]),
                                        Values.toInt(cells[9])),
                                Math.max(0, Values.toDouble(cells[10])) / 100)));
        return words;
    }

    private static Future<String> inBackground(Callable<String> work) {
        FutureTask<String> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "tappet-tesseract");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
