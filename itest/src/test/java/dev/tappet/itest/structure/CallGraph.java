package dev.tappet.itest.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds in bytecode the functions and services that a plugin's methods can come to ask their context for by name. */
final class CallGraph {
    private static final String CONTEXT = "dev/tappet/api/ScriptContext";
    private static final Set<String> LOOKUPS = Set.of("call", "function", "requireFunction", "service", "findService");

    private final Map<String, ClassNode> classes = new HashMap<>();
    private final Map<String, List<ClassNode>> subtypes = new HashMap<>();
    private final Map<MethodNode, String> owners = new HashMap<>();
    private final Map<MethodNode, Set<MethodNode>> callees = new HashMap<>();
    private final Map<MethodNode, Set<String>> names = new HashMap<>();
    /** The local slots of the parameters that a method passes on as a name. */
    private final Map<MethodNode, Set<Integer>> forwarded = new HashMap<>();

    /** The first jar is the plugin, and the others hold helpers that it may call. */
    CallGraph(Path... jars) {
        Stream.of(jars).forEach(this::read);
        for (ClassNode type : classes.values()) {
            Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                    .forEach(parent -> subtypes.computeIfAbsent(parent, key -> new ArrayList<>())
                            .add(type));
            type.methods.forEach(method -> owners.put(method, type.name));
        }
        owners.keySet().forEach(method -> callees.put(method, calleesOf(method)));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (MethodNode method : owners.keySet()) {
                grew |= findNames(method);
            }
        }
    }

    /** What the methods of this name, in a class given by its binary name, can reach. */
    Set<String> reachedFrom(String type, String method) {
        return reachedFrom(classes.get(type.replace('.', '/')).methods.stream()
                .filter(each -> each.name.equals(method))
                .toList());
    }

    /** What any method outside the API can reach. */
    Set<String> reachedFromAnywhere() {
        return reachedFrom(owners.keySet().stream()
                .filter(method -> !owners.get(method).startsWith("dev/tappet/api/"))
                .toList());
    }

    private Set<String> reachedFrom(Collection<MethodNode> roots) {
        Set<String> found = new TreeSet<>();
        Set<MethodNode> seen = new HashSet<>(roots);
        Deque<MethodNode> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            MethodNode method = waiting.pop();
            found.addAll(names.getOrDefault(method, Set.of()));
            callees.get(method).stream().filter(seen::add).forEach(waiting::push);
        }
        return found;
    }

    private void read(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String name = entry.getName();
                if (name.endsWith(".class") && !name.matches("(org|com|net|io|META-INF)/.*|" + CONTEXT + ".class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(zip.getInputStream(entry)).accept(type, ClassReader.SKIP_DEBUG);
                    classes.put(type.name, type);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Set<MethodNode> calleesOf(MethodNode method) {
        Set<MethodNode> found = new HashSet<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                found.addAll(targets(call.owner, call.name, call.desc));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
                for (Object argument : lambda.bsmArgs) {
                    if (argument instanceof Handle handle) {
                        found.addAll(targets(handle.getOwner(), handle.getName(), handle.getDesc()));
                    }
                }
            } else if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
                found.addAll(callbacksOf(classes.get(made.desc)));
            }
        }
        return found;
    }

    /** Whoever is given an object may call what it overrides, so making one reaches those methods. */
    private List<MethodNode> callbacksOf(ClassNode type) {
        return type == null
                ? List.of()
                : type.methods.stream()
                        .filter(method -> overridesForeign(type, method))
                        .toList();
    }

    private boolean overridesForeign(ClassNode type, MethodNode method) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                .anyMatch(parent -> {
                    ClassNode known = classes.get(parent);
                    if (known != null) {
                        return (parent.startsWith("dev/tappet/api/")
                                        && declared(known, method.name, method.desc) != null)
                                || overridesForeign(known, method);
                    }
                    try {
                        return Stream.of(
                                        Class.forName(parent.replace('/', '.'), false, CallGraph.class.getClassLoader())
                                                .getMethods())
                                .anyMatch(other -> other.getName().equals(method.name));
                    } catch (ClassNotFoundException | LinkageError e) {
                        return true;
                    }
                });
    }

    private List<MethodNode> targets(String owner, String name, String descriptor) {
        List<MethodNode> found = new ArrayList<>();
        for (ClassNode type = classes.get(owner); type != null && found.isEmpty(); type = classes.get(type.superName)) {
            Stream.ofNullable(declared(type, name, descriptor)).forEach(found::add);
        }
        if (classes.containsKey(owner) && !owner.startsWith("dev/tappet/api/") && !name.equals("<init>")) {
            subtypes.getOrDefault(owner, List.of()).forEach(type -> found.addAll(targets(type.name, name, descriptor)));
        }
        return found;
    }

    private static MethodNode declared(ClassNode type, String name, String descriptor) {
        return type.methods.stream()
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                .findFirst()
                .orElse(null);
    }

    /** Returns whether it learnt of a parameter that the method passes on as a name. */
    private boolean findNames(MethodNode method) {
        boolean grew = false;
        Frame<SourceValue>[] frames = null;
        for (AbstractInsnNode instruction : method.instructions) {
            for (int depth : instruction instanceof MethodInsnNode call ? nameDepths(call) : List.<Integer>of()) {
                frames = frames == null ? analyse(method) : frames;
                Frame<SourceValue> frame = frames[method.instructions.indexOf(instruction)];
                grew |= trace(method, frames, frame.getStack(frame.getStackSize() - 1 - depth), new HashSet<>());
            }
        }
        return grew;
    }

    private boolean trace(MethodNode method, Frame<SourceValue>[] frames, SourceValue value, Set<Object> seen) {
        boolean grew = false;
        for (AbstractInsnNode source : value.insns) {
            if (!seen.add(source)) {
                continue;
            }
            Frame<SourceValue> before = frames[method.instructions.indexOf(source)];
            if (source instanceof LdcInsnNode constant) {
                names.computeIfAbsent(method, key -> new HashSet<>())
                        .add(constant.cst instanceof Type type ? type.getClassName() : constant.cst.toString());
            } else if (source.getOpcode() == Opcodes.ASTORE) {
                grew |= trace(method, frames, before.getStack(before.getStackSize() - 1), seen);
            } else if (source instanceof VarInsnNode load) {
                grew |= before.getLocal(load.var).insns.isEmpty()
                        ? forwarded
                                .computeIfAbsent(method, key -> new HashSet<>())
                                .add(load.var)
                        : trace(method, frames, before.getLocal(load.var), seen);
            }
        }
        return grew;
    }

    /** How far below the top of the stack each argument of a call lies that is used as a name. */
    private List<Integer> nameDepths(MethodInsnNode call) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        if (call.owner.equals(CONTEXT)) {
            return LOOKUPS.contains(call.name) ? List.of(parameters.length - 1) : List.of();
        }
        List<Integer> depths = new ArrayList<>();
        for (MethodNode target : targets(call.owner, call.name, call.desc)) {
            int slot = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1;
            for (int i = 0; i < parameters.length; slot += parameters[i++].getSize()) {
                if (forwarded.getOrDefault(target, Set.of()).contains(slot)) {
                    depths.add(parameters.length - 1 - i);
                }
            }
        }
        return depths;
    }

    private Frame<SourceValue>[] analyse(MethodNode method) {
        try {
            return new Analyzer<>(new SourceInterpreter()).analyze(owners.get(method), method);
        } catch (AnalyzerException e) {
            throw new AssertionError(e);
        }
    }
}
