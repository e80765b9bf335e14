package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * How bytecode spells one of the runtime's classes and its methods. The compiler itself mostly runs before the JIT has
 * reached it, so spelling them anew for each instruction would be much of its time.
 */
final class JvmType {
    /** How to call a method. */
    record Callee(int opcode, String owner, String name, String descriptor) {
        static Callee of(Class<?> type, Method method) {
            int opcode = Modifier.isStatic(method.getModifiers())
                    ? Opcodes.INVOKESTATIC
                    : type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
            return new Callee(opcode, Type.getInternalName(type), method.getName(), Type.getMethodDescriptor(method));
        }
    }

    private static final Map<Class<?>, JvmType> TYPES = new ConcurrentHashMap<>();

    final String name;
    final String descriptor;
    private final Class<?> type;
    private final Map<String, Callee> methods = new ConcurrentHashMap<>();

    private JvmType(Class<?> type) {
        this.type = type;
        this.name = Type.getInternalName(type);
        this.descriptor = Type.getDescriptor(type);
    }

    static JvmType of(Class<?> type) {
        JvmType known = TYPES.get(type);
        if (known != null) {
            return known;
        }
        JvmType spelled = new JvmType(type);
        ClassLoader loader = type.getClassLoader();
        // Remembering a plugin's class would keep its loader alive.
        if (loader == null || loader == JvmType.class.getClassLoader() || loader == Tag.class.getClassLoader()) {
            TYPES.put(type, spelled);
        }
        return spelled;
    }

    /** The one method of this name that the class declares. */
    Callee method(String methodName) {
        Callee known = methods.get(methodName);
        if (known != null) {
            return known;
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(methodName)) {
                Callee callee = Callee.of(type, method);
                methods.put(methodName, callee);
                return callee;
            }
        }
        throw new IllegalArgumentException(type.getName() + " declares no method " + methodName);
    }
}
