package dev.afp.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which keeps HotSpot from inlining the jar's loops and long methods.
 *
 * <p>Inlining a loop saves one call, but has that loop optimised again for each caller, in units whose compile time grows
 * faster than their size. On one core the search pays for that. A jar can set no option of the JVM, but HotSpot inlines no
 * method beyond a certain length. So these methods get unreachable code up to that length, and behave as before.
 */
public final class InliningBarriers {
    /** HotSpot's {@code FreqInlineSize}, in bytes. */
    private static final int LONGEST_INLINED = 325;

    /** Up to this length, a method without a loop costs less to inline than to call. */
    private static final int LONGEST_HELPER = 64;

    private static final String EXEMPTION = "Ldev/afp/sparse/Inlinable;";
    private static final String LIBRARIES = "dev/afp/shaded/";

    private InliningBarriers() {}

    /** Rewrites the jar that the one argument names. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path draft = jar.resolveSibling(jar.getFileName() + ".draft");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] content = in.getInputStream(entry).readAllBytes();
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                out.write(entry.getName().matches("dev/afp/.*\\.class") ? rewritten(content) : content);
            }
        }
        Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static byte[] rewritten(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        for (MethodNode method : type.methods) {
            // The libraries' tables of local variables take more room than all barriers.
            method.localVariables = null;
            int size = size(method);
            if (size <= LONGEST_INLINED && needsBarrier(type.name, method, size)) {
                lengthen(method, LONGEST_INLINED + 1 - size);
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static int size(MethodNode method) {
        CodeSizeEvaluator evaluator = new CodeSizeEvaluator(null);
        method.accept(evaluator);
        return evaluator.getMinSize();
    }

    /** A library's helpers cannot be marked, so only its loops get one. Nothing in the parser of arguments gets hot. */
    private static boolean needsBarrier(String type, MethodNode method, int size) {
        boolean isLong = size > LONGEST_HELPER && !type.startsWith(LIBRARIES);
        return (isLong || hasLoop(method.instructions)) && !isExempt(method) && !type.contains("/picocli/");
    }

    private static boolean isExempt(MethodNode method) {
        return method.invisibleAnnotations != null
                && method.invisibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(EXEMPTION));
    }

    private static boolean hasLoop(InsnList code) {
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof JumpInsnNode jump && code.indexOf(jump.label) < code.indexOf(jump)) {
                return true;
            }
        }
        return false;
    }

    /** The verifier reads unreachable code too, so that needs a frame, and must not run off the end. */
    private static void lengthen(MethodNode method, int bytes) {
        Object[] stack = {"java/lang/Throwable"};
        method.instructions.add(new FrameNode(Opcodes.F_FULL, 0, new Object[0], stack.length, stack));
        for (int k = 1; k < bytes; k++) {
            method.instructions.add(new InsnNode(Opcodes.NOP));
        }
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.maxStack = Math.max(method.maxStack, stack.length);
    }
}
