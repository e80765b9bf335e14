package dev.tappet.itest.wine;

import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Runs the unchanged Windows back end with no Windows JVM. Tappet runs on this JVM, which is told that it is on Windows,
 * with a JNA whose calls and memory are those of a process under Wine.
 */
public final class WineBridge {
    private WineBridge() {}

    /** Starts Wine on the display of {@code tappet}, and returns the command that stands for {@code tappet}. */
    public static List<Object> start(Tappet tappet) throws IOException {
        tappet.environment().put("WINEPREFIX", tappet.folder().resolve("prefix").toString());
        tappet.environment().put("WINEDEBUG", "-all");
        tappet.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml=");
        Path source = Tappet.CHECKOUT.resolve("itest/src/test/resources/windows/host.c");
        tappet.startProgram("x86_64-w64-mingw32-gcc", "-o", "host.exe", source, "-lws2_32")
                .finish()
                .succeeded();
        long password = new SecureRandom().nextLong();
        String port = tappet.startProgram("wine", "host.exe", password)
                .awaitOutput("\n")
                .out()
                .strip();
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dos.name=Windows 11",
                "-Dwine.port=" + port,
                "-Dwine.password=" + password,
                "-jar",
                install(tappet.folder().resolve("installation")).resolve("boot/runtime.launcher.jar"));
    }

    /** Ends every process of this bridge's own prefix. */
    public static void stop(Tappet tappet) {
        tappet.startProgram("wineserver", "--kill").finish();
    }

    private static Path install(Path installation) throws IOException {
        for (String part : List.of("boot", "system", "plugins", "lib")) {
            Path folder = Files.createDirectories(installation.resolve(part));
            for (Path jar : Folders.list(Tappet.INSTALLATION.resolve(part), ".jar")) {
                Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
                if (jar.getFileName().toString().matches("jna-\\d.*")) {
                    redirect(copy);
                }
            }
        }
        Files.copy(Tappet.INSTALLATION.resolve("version"), installation.resolve("version"));
        return installation;
    }

    private static void redirect(Path jna) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(jna)) {
            Path natives = jar.getPath("com/sun/jna/Native.class");
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            new ClassReader(Files.readAllBytes(natives)).accept(new Redirection(writer), 0);
            Files.write(natives, writer.toByteArray());
            for (Class<?> host : List.of(RemoteDispatch.class, RemoteProcess.class)) {
                for (Class<?> type : host.getNestMembers()) {
                    Path entry = jar.getPath(Type.getInternalName(type) + ".class");
                    Files.createDirectories(entry.getParent());
                    try (InputStream in = type.getResourceAsStream("/" + entry)) {
                        Files.copy(in, entry);
                    }
                }
            }
        }
    }

    /** Gives each native method a body that calls {@link RemoteDispatch}, and takes away the loading of the library. */
    private static final class Redirection extends ClassVisitor {
        Redirection(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor body = super.visitMethod(access & ~Opcodes.ACC_NATIVE, name, descriptor, signature, thrown);
            if ((access & Opcodes.ACC_NATIVE) != 0) {
                body.visitLdcInsn(name);
                body.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(RemoteDispatch.class),
                        "handle",
                        "(Ljava/lang/String;)Ljava/lang/invoke/MethodHandle;",
                        false);
                int local = 0;
                for (Type parameter : Type.getArgumentTypes(descriptor)) {
                    body.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), local);
                    local += parameter.getSize();
                }
                body.visitMethodInsn(
                        Opcodes.INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invoke", descriptor, false);
            } else if (!name.equals("loadNativeDispatchLibrary")) {
                return body;
            }
            body.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
            body.visitMaxs(0, 0);
            return null;
        }
    }
}
