package io.github.rangereducer.accuracy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads a fresh copy of the capabilities and the designer, in which a class may be replaced. Each untrusted line reports
 * that it ran. The rest of the processor does not use these packages, and so stays loaded and compiled.
 */
public final class MutantLoader extends ClassLoader {
    static final String ROOT = "io.github.rangereducer.processor.";
    static final List<String> PACKAGES =
            List.of("reduce", "wrap", "trig", "inverse", "oscillator", "phase", "certify", "design");

    /** A mutant that takes longer is in an endless loop. */
    private static final long PATIENCE = 60_000_000_000L;

    private static Set<String> reached = new HashSet<>();
    private static long deadline;

    private final Map<String, byte[]> replaced;
    private final Class<?> entry;

    MutantLoader(Class<?> entry, Map<String, byte[]> replaced) {
        super(entry.getClassLoader());
        this.entry = entry;
        this.replaced = replaced;
    }

    /** Starts the clock, and returns the set that the lines which run from now on are added to. */
    static Set<String> watch() {
        reached = new HashSet<>();
        deadline = System.nanoTime() + PATIENCE;
        return reached;
    }

    public static void reach(String line) {
        reached.add(line);
        if (System.nanoTime() - deadline > 0) {
            throw new IllegalStateException("the processor does not finish");
        }
    }

    static String line(String className, int number) {
        return className + ":" + number;
    }

    private static boolean isCopied(String name) {
        return PACKAGES.stream().anyMatch(each -> name.startsWith(ROOT + each + "."));
    }

    static boolean isUntrusted(String name) {
        return isCopied(name) && !name.contains(".contract.") && !name.startsWith(ROOT + "certify.");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isCopied(name) && !name.equals(entry.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = replaced.containsKey(name) ? replaced.get(name) : read(name);
        byte[] defined = isUntrusted(name) ? withProbes(name, bytes) : bytes;
        return defineClass(name, defined, 0, defined.length);
    }

    private byte[] read(String name) {
        try (InputStream bytes = getResourceAsStream(name.replace('.', '/') + ".class")) {
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] withProbes(String name, byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode node : method.instructions.toArray()) {
                if (node instanceof LineNumberNode number) {
                    probe(method.instructions, number, line(name, number.line));
                }
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** Stack frames refer to the start of a line and to a NEW by position, so the probe goes after those. */
    private static void probe(InsnList code, AbstractInsnNode start, String line) {
        AbstractInsnNode last = start;
        while (last.getNext() != null
                && (last.getNext().getOpcode() < 0 || last.getNext().getOpcode() == Opcodes.NEW)) {
            last = last.getNext();
        }
        InsnList probe = new InsnList();
        probe.add(new LdcInsnNode(line));
        probe.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, Type.getInternalName(MutantLoader.class), "reach", "(Ljava/lang/String;)V"));
        code.insert(last, probe);
    }
}
