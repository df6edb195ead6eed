package org.rebarbook.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Java generates the code behind a lambda, or a record's {@code equals} and {@code hashCode}, when it first runs. That
 * is a sixth of a small job's time, so the build writes the same code into the class files. The tests run on the result.
 */
public final class Prelink {
    private static final String SUFFIX = ".class";

    private final Path root;

    private Prelink(Path root) {
        this.root = root;
    }

    /** Takes the folder of classes, and rewrites those that have been compiled since it last ran. */
    public static void main(String[] args) throws IOException {
        Prelink prelink = new Prelink(Path.of(args[0]));
        List<Path> files;
        try (Stream<Path> all = Files.walk(prelink.root)) {
            files = all.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            if (!file.getFileName().toString().contains(LambdaClass.MARK)) {
                prelink.rewrite(read(file));
            }
        }
    }

    private void rewrite(ClassNode owner) throws IOException {
        String host = Objects.requireNonNullElse(owner.nestHostClass, owner.name);
        List<String> lambdas = new ArrayList<>();
        boolean changed = false;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode step : method.instructions.toArray()) {
                if (step instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
                    LambdaClass lambda = new LambdaClass(owner.name + LambdaClass.MARK + lambdas.size(), site);
                    write(lambda.inNestOf(host));
                    lambdas.add(lambda.name());
                    method.instructions.insert(site, lambda.creation(method.maxLocals));
                    method.instructions.remove(site);
                    changed = true;
                } else if (step instanceof InvokeDynamicInsnNode site && RecordMethod.canReplace(site)) {
                    RecordMethod.rewrite(method, site);
                    changed = true;
                }
            }
        }
        if (!changed) {
            return;
        }
        // The owner is written last, so that a build cut short is finished by the next.
        if (host.equals(owner.name)) {
            admit(owner, lambdas);
        } else {
            write(admit(read(root.resolve(host + SUFFIX)), lambdas));
        }
        write(owner);
    }

    /** A lambda's body is private, and only the members of a nest may call it. */
    private static ClassNode admit(ClassNode host, List<String> lambdas) {
        for (String lambda : lambdas) {
            if (host.nestMembers == null || !host.nestMembers.contains(lambda)) {
                host.visitNestMember(lambda);
            }
        }
        return host;
    }

    private static ClassNode read(Path file) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        return type;
    }

    private void write(ClassNode type) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Path draft = Files.write(root.resolve("prelink.tmp"), writer.toByteArray());
        Files.move(draft, root.resolve(type.name + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }
}
