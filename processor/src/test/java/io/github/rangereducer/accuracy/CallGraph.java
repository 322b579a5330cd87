package io.github.rangereducer.accuracy;

import io.github.rangereducer.testing.Generated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** The generated and runtime methods that some methods of a generated class can reach. */
final class CallGraph {
    private final Generated generated;
    private final List<ClassNode> ownClasses;
    private final Map<String, ClassNode> classes = new HashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final Set<String> methodsThatJump = new TreeSet<>();
    private final Set<String> jdkCalls = new TreeSet<>();

    private CallGraph(Generated generated) {
        this.generated = generated;
        this.ownClasses = generated.batchClasses().keySet().stream()
                .filter(name -> name.equals(generated.className()) || name.startsWith(generated.className() + "$"))
                .map(this::read)
                .toList();
    }

    static CallGraph fromScalar(Generated generated, String name) {
        return from(generated, name, "[DF]");
    }

    /** From the method whose parameters' descriptors match a pattern. */
    static CallGraph from(Generated generated, String name, String parameters) {
        CallGraph graph = new CallGraph(generated);
        ClassNode type = graph.read(generated.className());
        MethodNode scalar = type.methods.stream()
                .filter(method -> method.name.equals(name) && method.desc.matches("\\(" + parameters + "\\).*"))
                .findFirst()
                .orElseThrow();
        graph.visit(type, scalar);
        return graph;
    }

    static CallGraph fromEveryMethod(Generated generated) {
        CallGraph graph = new CallGraph(generated);
        graph.ownClasses.forEach(type -> type.methods.forEach(method -> graph.visit(type, method)));
        return graph;
    }

    /** The bytes of bytecode in each generated method, by its class and name. Of overloads, the longest counts. */
    static Map<String, Integer> methodSizes(Generated generated) {
        Map<String, Integer> sizes = new TreeMap<>();
        for (ClassNode type : new CallGraph(generated).ownClasses) {
            type.methods.forEach(method -> method.instructions.add(new LabelNode()));
            type.accept(new ClassWriter(0));
            for (MethodNode method : type.methods) {
                int size =
                        ((LabelNode) method.instructions.getLast()).getLabel().getOffset();
                sizes.merge(type.name + "." + method.name, size, Math::max);
            }
        }
        return sizes;
    }

    Set<String> methodsThatJump() {
        return methodsThatJump;
    }

    /** Names such as {@code java/lang/Math.fma}. */
    Set<String> jdkCalls() {
        return jdkCalls;
    }

    private void visit(ClassNode type, MethodNode method) {
        String id = type.name + "." + method.name + method.desc;
        if (!visited.add(id)) {
            return;
        }
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof JumpInsnNode
                    || instruction instanceof TableSwitchInsnNode
                    || instruction instanceof LookupSwitchInsnNode) {
                methodsThatJump.add(id);
            } else if (instruction instanceof InvokeDynamicInsnNode call) {
                jdkCalls.add(call.bsm.getOwner() + "." + call.bsm.getName());
            } else if (instruction instanceof MethodInsnNode call) {
                follow(call);
            }
        }
    }

    /** A virtual call may reach any nested class, as when a class holds both variants and delegates to one. */
    private void follow(MethodInsnNode call) {
        if (call.owner.startsWith("java") || call.owner.startsWith("com/sun/") || call.owner.startsWith("[")) {
            jdkCalls.add(call.owner + "." + call.name);
            return;
        }
        List<ClassNode> receivers = new ArrayList<>(List.of(read(call.owner.replace('/', '.'))));
        if (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE) {
            receivers.addAll(ownClasses);
        }
        boolean found = false;
        for (ClassNode receiver : receivers) {
            for (MethodNode method : receiver.methods) {
                if (method.name.equals(call.name) && method.desc.equals(call.desc) && method.instructions.size() > 0) {
                    found = true;
                    visit(receiver, method);
                }
            }
        }
        if (!found) {
            // Inherited from the JDK, such as an enum's ordinal; counted so that no call goes unseen.
            jdkCalls.add(call.owner + "." + call.name);
        }
    }

    private ClassNode read(String name) {
        return classes.computeIfAbsent(name, this::parse);
    }

    private ClassNode parse(String name) {
        byte[] bytes = generated.batchClasses().get(name);
        ClassNode type = new ClassNode();
        try {
            (bytes == null ? new ClassReader(name) : new ClassReader(bytes)).accept(type, ClassReader.SKIP_DEBUG);
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
        return type;
    }
}
