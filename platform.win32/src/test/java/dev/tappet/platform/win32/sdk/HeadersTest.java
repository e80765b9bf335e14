package dev.tappet.platform.win32.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.WinBase.STARTUPINFO;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Turns every declaration of this package into static assertions, and compiles them against mingw-w64's headers. */
class HeadersTest {
    private static final String COMPILER = "x86_64-w64-mingw32-g++";
    private static final Map<Class<?>, Integer> WIDTHS =
            Map.of(void.class, 0, byte.class, 1, short.class, 2, int.class, 4, boolean.class, 4);
    private static final Map<Class<?>, Integer> ELEMENTS =
            Map.of(char[].class, 2, WString.class, 2, int[].class, 4, long[].class, 8, GUID.class, 16);
    private static final String WRONG = "sizeof(VARIANT) == 23";

    @TempDir
    Path folder;

    private final List<String> claims = new ArrayList<>();

    @BeforeAll
    static void needsTheCompiler() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, COMPILER).canExecute()),
                COMPILER + " is not installed");
    }

    @Test
    void everyDeclarationMatches64BitWindows() throws Exception {
        for (Field constant : Stream.of(Constants.class, GuiConstants.class, DialogConstants.class)
                .flatMap(type -> Stream.of(type.getFields()))
                .toList()) {
            String name = constant.getName();
            claims.add("(int) (" + name + ") == " + constant.getInt(null));
        }
        Stream.of(Struct.values()).forEach(struct -> claim(struct, Long.BYTES));
        Stream.of(Dlls.class, GuiDlls.class, DialogDlls.class)
                .flatMap(holder -> Stream.of(holder.getClasses()))
                .flatMap(dll -> Stream.of(dll.getMethods()))
                .forEach(this::claim);
        Stream.of(ComMethod.values()).forEach(this::claim);
        claims.add("sizeof(STARTUPINFOEXW) == " + new ExtendedStartupInfo().size()
                + " && offsetof(STARTUPINFOEXW, lpAttributeList) == " + new STARTUPINFO().size());
        claims.add(
                "offsetof(TYPEATTR, guid) == 0 && BusTypeUsb == 7 && BusTypeFileBackedVirtual == 15 && BusTypeNvme == 17");

        assertThat(claims).hasSizeGreaterThan(500);
        // Only the headers' C form shows the tables of methods, and only their C++ form the identifiers.
        assertOnlyTheWrongClaimFails("-DCINTERFACE");
    }

    @Test
    void identifiersMatchAndTheStructuresOfControlsMatch32BitWindows() throws Exception {
        Stream.of(Struct.LVITEMW, Struct.TVITEMW, Struct.TCITEMW).forEach(struct -> claim(struct, Integer.BYTES));
        for (ComId id : ComId.values()) {
            UUID halves = UUID.fromString(id.digits);
            claims.add("isGuid(__uuidof(%s), 0x%xULL, 0x%xULL)"
                    .formatted(id.type, halves.getMostSignificantBits(), halves.getLeastSignificantBits()));
        }

        assertOnlyTheWrongClaimFails("-m32");
    }

    private void claim(Struct struct, int pointerSize) {
        claims.add("sizeof(" + struct + ") == " + struct.layout(pointerSize).size());
        for (String field : struct.layout(pointerSize).members()) {
            Struct.Place place = struct.layout(pointerSize).places().get(field);
            claims.add("offsetof(%s, %s) == %d && sizeof(((%1$s *) 0)->%2$s) == %d"
                    .formatted(struct, field, place.offset(), place.size()));
        }
    }

    private void claim(Method function) {
        String signature = "Signature<decltype(&" + Dlls.symbolOf(function.getName()) + ")>";
        List<Class<?>> types = new ArrayList<>(List.of(function.getParameterTypes()));
        types.add(0, function.getReturnType());
        claimWidths(
                signature,
                types.stream()
                        .map(type -> WIDTHS.getOrDefault(type, Long.BYTES))
                        .toList());
        for (int i = 0; i < types.size(); i++) {
            if (ELEMENTS.containsKey(types.get(i))) {
                claims.add("pointsTo<" + signature + "::Type<" + i + ">>(" + ELEMENTS.get(types.get(i)) + ")");
            }
        }
    }

    private void claim(ComMethod method) {
        String table = method.qualifiedName.replace("::", "Vtbl::");
        claims.add("offsetof(" + table.replace("::", ", ") + ") == " + method.slot * Long.BYTES);
        String result = method.name().startsWith("RELEASE_") ? "0" : "4";
        claimWidths(
                "Signature<decltype(" + table + ")>",
                (result + "8" + method.widths)
                        .chars()
                        .mapToObj(Character::getNumericValue)
                        .toList());
    }

    /** The result's comes first. */
    private void claimWidths(String signature, List<Integer> widths) {
        claims.add(signature + "::count == " + (widths.size() - 1));
        for (int i = 0; i < widths.size(); i++) {
            claims.add("width<" + signature + "::Type<" + i + ">>() == " + widths.get(i));
        }
    }

    /** One false claim shows that the compiler is really judging. */
    private void assertOnlyTheWrongClaimFails(String option) throws Exception {
        claims.add(WRONG);
        String preamble =
                new String(getClass().getResourceAsStream("/preamble.h").readAllBytes(), UTF_8);
        Path source = Files.writeString(
                folder.resolve("claims.cpp"),
                claims.stream()
                        .map(claim -> "static_assert(%s, \"%1$s\");\n".formatted(claim))
                        .collect(Collectors.joining("", preamble, "")));
        ProcessBuilder builder =
                new ProcessBuilder(COMPILER, option, "-std=c++17", "-fsyntax-only", "-w", source.toString());
        builder.environment().put("LC_ALL", "C");
        String report = new String(
                builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);

        assertThat(report.lines().filter(line -> line.contains("error")))
                .singleElement()
                .asString()
                .endsWith(WRONG);
    }
}
