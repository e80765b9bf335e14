package dev.tappet.core.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.runtime.PluginExit;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Turns an installed plugin's calls of {@code System.exit} and its like into {@link PluginExit}, as its classes are loaded.
 * Java has no security manager any more that could catch them.
 */
final class ExitGuard implements WeavingHook {
    private static final String STAND_IN = Type.getInternalName(PluginExit.class);

    private final Set<Long> bundles = ConcurrentHashMap.newKeySet();

    void watch(long bundle) {
        bundles.add(bundle);
    }

    void forget(long bundle) {
        bundles.remove(bundle);
    }

    @Override
    public void weave(WovenClass woven) {
        if (!bundles.contains(woven.getBundleWiring().getBundle().getBundleId())) {
            return;
        }
        String text = new String(woven.getBytes(), ISO_8859_1);
        if (text.contains("\0\4exit") || text.contains("\0\4halt")) {
            try {
                woven.setBytes(rewrite(woven.getBytes()));
                woven.getDynamicImports().add(PluginExit.class.getPackageName());
            } catch (IllegalArgumentException e) {
                // It is for a newer Java than ASM knows, and a hook that throws would be dropped for good.
            }
        }
    }

    private static byte[] rewrite(byte[] original) {
        ClassReader reader = new ClassReader(original);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return new Calls(super.visitMethod(access, name, descriptor, signature, exceptions));
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** The descriptor of the stand-in for a method, or {@code null} if that does not end the process. */
    private static @Nullable String standInFor(String owner, String name) {
        return switch (owner + "." + name) {
            case "java/lang/System.exit" -> "(I)V";
            case "java/lang/Runtime.exit", "java/lang/Runtime.halt" -> "(Ljava/lang/Runtime;I)V";
            default -> null;
        };
    }

    private static final class Calls extends MethodVisitor {
        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            String standIn = standInFor(owner, name);
            if (standIn == null) {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            } else {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, STAND_IN, "exit", standIn, false);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            for (int i = 0; i < arguments.length; i++) {
                String standIn =
                        arguments[i] instanceof Handle method ? standInFor(method.getOwner(), method.getName()) : null;
                if (standIn != null) {
                    arguments[i] = new Handle(Opcodes.H_INVOKESTATIC, STAND_IN, "exit", standIn, false);
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        }
    }
}
