package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Code;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One generated subclass of {@link Code}, with the objects that its code takes as constants. */
final class ClassBuilder {
    private final String name;
    private final String internalName;
    private final Run run;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
            // Paths only ever join on plain objects, and asking a loader would compile promised classes.
            return "java/lang/Object";
        }
    };
    private final List<Object> constants = new ArrayList<>();
    private final List<String> constantNames = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();
    private final List<Position> positions = new ArrayList<>();
    private final Set<String> variableFields = new HashSet<>();
    private int methodCount;
    private byte @Nullable [] bytes;

    ClassBuilder(String name, Run run) {
        this.name = name;
        this.internalName = internalName(name);
        this.run = run;
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
        writer.visit(Opcodes.V17, access, internalName, null, Type.getInternalName(Code.class), null);
    }

    static String internalName(String name) {
        return name.replace('.', '/');
    }

    String name() {
        return name;
    }

    Run run() {
        return run;
    }

    /** A public method whose arguments fill {@code slots} locals. */
    Bytecode method(String methodName, String descriptor, boolean isStatic, int slots) {
        int access = Opcodes.ACC_PUBLIC | (isStatic ? Opcodes.ACC_STATIC : 0);
        return new Bytecode(this, writer.visitMethod(access, methodName, descriptor, null, null), slots);
    }

    String newMethodName(String stem) {
        return stem + ++methodCount;
    }

    /** Reads or writes a static field, which is declared when first used. */
    void variableField(Bytecode code, int opcode, String fieldName, Class<?> type) {
        if (variableFields.add(fieldName)) {
            writer.visitField(Opcodes.ACC_STATIC, fieldName, JvmType.of(type).descriptor, null, null);
        }
        code.field(opcode, internalName, fieldName, type);
    }

    /** Pushes {@code value} from a static final field, which the JIT treats as a constant. */
    void pushConstant(Bytecode code, Object value, Class<?> type) {
        Integer number = constantNumbers.get(value);
        if (number == null) {
            number = constants.size();
            constantNumbers.put(value, number);
            constants.add(value);
            constantNames.add("k" + number);
            constantTypes.add(type);
        }
        code.field(Opcodes.GETSTATIC, internalName, constantNames.get(number), constantTypes.get(number));
    }

    /** The JVM line number that stands for {@code position}. Lines are too short to hold a file and a column. */
    int lineFor(Position position) {
        positions.add(position);
        return positions.size();
    }

    /** Entry {@code n - 1} is what line {@code n} stands for. */
    List<Position> positions() {
        return positions;
    }

    Object[] constants() {
        return constants.toArray();
    }

    /** Ends the class. It throws ASM's {@code MethodTooLargeException} if it must be cut into parts. */
    byte[] bytes() {
        if (bytes == null) {
            addConstructor();
            addInitialiser();
            bytes = writer.toByteArray();
        }
        return bytes;
    }

    private void addConstructor() {
        Bytecode code = method("<init>", "()V", false, 1);
        code.load(0);
        code.construct(Code.class);
        code.end(Opcodes.RETURN);
    }

    private void addInitialiser() {
        Bytecode code = method("<clinit>", "()V", true, 0);
        code.pushOwnClass();
        code.call(GeneratedLoader.class, "constantsOf");
        for (int i = 0; i < constants.size(); i++) {
            Class<?> type = constantTypes.get(i);
            writer.visitField(
                    Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    constantNames.get(i),
                    JvmType.of(type).descriptor,
                    null,
                    null);
            code.op(Opcodes.DUP);
            code.pushInt(i);
            code.op(Opcodes.AALOAD);
            code.cast(type);
            code.field(Opcodes.PUTSTATIC, internalName, constantNames.get(i), type);
        }
        code.end(Opcodes.RETURN);
    }
}
