package dev.tappet.lang.compile;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Tag;
import dev.tappet.lang.runtime.ContextLoaders;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.runtime.Run;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates the code between a call site and a plugin's method: conversions, defaults and one direct call. Built from
 * method handles instead, each new signature would cost start-up several generated classes, not one.
 */
final class Adapters {
    private static final Map<Class<?>, String> CONVERSIONS = Map.of(
            int.class, "toInt",
            long.class, "toLong",
            double.class, "toDouble",
            boolean.class, "toBoolean",
            String.class, "toText",
            CharSequence.class, "toCharSequence",
            Binary.class, "toBinary",
            Reference.class, "toCell");

    private Adapters() {}

    /** {@code number} sets the class's name apart from those of the run's other adapters. With {@code lendsLoader}, the plugin's class loader is the thread's context loader during the call. */
    static ClassBuilder generate(PluginView.Link link, int argumentCount, Run run, int number, boolean lendsLoader) {
        FunctionInfo function = link.function();
        Class<?> library = link.library().getClass();
        Method[] methods = library.getMethods();
        Method method = method(link, methods);
        List<Class<?>> types = List.of(method.getParameterTypes());
        // A function that takes a whole string works through it, and gains nothing by being inlined. The JIT goes by
        // name.
        String prefix = types.contains(String.class) ? "adapter.bulky." : "adapter.";
        ClassBuilder builder = new ClassBuilder(prefix + function.method() + number, run);
        Bytecode code = CallingConvention.open(builder, argumentCount, false);
        String companion = function.method() + "OfInts";
        for (Method other : methods) {
            if (other.getName().equals(companion) && takesInts(other, argumentCount)) {
                shortcut(code, JvmType.Callee.of(library, other), argumentCount);
            }
        }
        if (!function.isMacro()) {
            if (types.contains(ScriptContext.class)) {
                code.callCore("clearStatus");
            } else {
                Bookkeeping.clearStatus(code);
            }
        }
        if (!Modifier.isStatic(method.getModifiers())) {
            code.pushConstant(link.library(), library);
        }
        int index = 0;
        for (Class<?> type : types) {
            if (type == ScriptContext.class) {
                code.pushRun();
            } else if (type.isArray()) {
                rest(code, type.getComponentType(), index, argumentCount);
            } else {
                argument(code, type, link, index++, argumentCount);
            }
        }
        if (lendsLoader) {
            callWithLoader(code, JvmType.Callee.of(library, method), library.getClassLoader());
        } else {
            code.call(JvmType.Callee.of(library, method));
        }
        result(code, method.getReturnType());
        code.end(Opcodes.ARETURN);
        return builder;
    }

    private static void callWithLoader(Bytecode code, JvmType.Callee callee, ClassLoader loader) {
        Label start = new Label();
        Label end = new Label();
        Label failed = new Label();
        Label done = new Label();
        code.guard(start, end, failed, Throwable.class);
        code.pushConstant(loader, ClassLoader.class);
        code.call(ContextLoaders.class, "swap");
        int usual = code.keep();
        code.place(start);
        code.call(callee);
        code.place(end);
        code.jump(Opcodes.GOTO, done);
        code.place(failed);
        restoreLoader(code, usual);
        code.op(Opcodes.ATHROW);
        code.place(done);
        restoreLoader(code, usual);
    }

    private static void restoreLoader(Bytecode code, int usual) {
        code.load(usual);
        code.call(ContextLoaders.class, "swap");
        code.op(Opcodes.POP);
    }

    private static boolean takesInts(Method method, int count) {
        for (Class<?> type : method.getParameterTypes()) {
            if (type != int.class) {
                return false;
            }
        }
        return method.getParameterCount() == count
                && method.getReturnType() == long.class
                && Modifier.isStatic(method.getModifiers());
    }

    /** Tries the method for Int32s that {@link dev.tappet.api.Builtin} describes. */
    private static void shortcut(Bytecode code, JvmType.Callee ofInts, int count) {
        Label general = new Label();
        for (int i = 0; i < count; i++) {
            code.load(CallingConvention.slot(i));
            code.pushEnum(Tag.INT32);
            code.jump(Opcodes.IF_ACMPNE, general);
        }
        for (int i = 0; i < count; i++) {
            code.slot(Opcodes.LLOAD, CallingConvention.slot(i) + 1);
            code.op(Opcodes.L2I);
        }
        code.call(ofInts);
        int result = code.newPair();
        code.op(Opcodes.DUP2, Opcodes.DUP2);
        code.slot(Opcodes.LSTORE, result + 1);
        code.op(Opcodes.L2I, Opcodes.I2L, Opcodes.LCMP);
        code.jump(Opcodes.IFNE, general);
        Bookkeeping.clearStatus(code);
        code.pushEnum(Tag.INT32);
        code.slot(Opcodes.ASTORE, result);
        code.returnPair(result);
        code.place(general);
    }

    private static Method method(PluginView.Link link, Method[] methods) {
        for (Method method : methods) {
            if (method.getName().equals(link.function().method())
                    && method.getDeclaringClass() != Object.class
                    && !method.isBridge()) {
                return method;
            }
        }
        throw new ScriptError(
                "the plugin " + link.plugin() + " lists " + link.function().name() + " but has no method for it",
                "build the plugin again from clean");
    }

    private static void argument(Bytecode code, Class<?> type, PluginView.Link link, int index, int count) {
        String spelled = link.function().parameters().get(index).defaultValue();
        Object initial = spelled == null || CharSequence.class.isAssignableFrom(type) ? spelled : value(spelled);
        if (index < count) {
            code.loadPair(CallingConvention.slot(index));
            if (initial != null && link.library().defaultMeansOmitted()) {
                code.pushConstant(initial, Object.class);
                code.call(Pairs.class, "orDefault");
                code.op(Opcodes.LCONST_0);
            }
        } else if (initial != null) {
            code.pushPair(initial);
        } else {
            code.op(Opcodes.ACONST_NULL);
            return;
        }
        convert(code, type);
    }

    private static void rest(Bytecode code, Class<?> element, int first, int count) {
        code.newArray(element, Math.max(0, count - first));
        for (int i = first; i < count; i++) {
            code.op(Opcodes.DUP);
            code.pushInt(i - first);
            code.loadPair(CallingConvention.slot(i));
            convert(code, element);
            code.op(Opcodes.AASTORE);
        }
    }

    private static void convert(Bytecode code, Class<?> type) {
        Class<?> unboxed = MethodType.methodType(type).unwrap().returnType();
        code.call(Pairs.class, CONVERSIONS.getOrDefault(unboxed, "toValue"));
        if (unboxed != type) {
            code.box(unboxed, type);
        }
    }

    private static void result(Bytecode code, Class<?> type) {
        if (type == boolean.class) {
            code.box(boolean.class, Boolean.class);
            return;
        }
        code.pushRun();
        String wrap = type == int.class
                ? "ofInt"
                : type == long.class ? "ofLong" : type == double.class ? "ofDouble" : "ofResult";
        code.call(Pairs.class, wrap);
    }

    /** The value that a {@link dev.tappet.api.Default} spells. */
    private static Object value(String text) {
        return switch (text) {
            case "True" -> true;
            case "False" -> false;
            case "Default" -> Keyword.DEFAULT;
            case "Null" -> Keyword.NULL;
            default -> isNumber(text) ? NumberText.parseNumber(text) : text;
        };
    }

    private static boolean isNumber(String text) {
        int digits = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                digits++;
            } else if (text.charAt(i) != '.') {
                return NumberText.isHex(text);
            }
        }
        return digits > 0;
    }
}
