package org.rebarbook.build;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's implicit {@code equals} or {@code hashCode}, written out as {@link Record} specifies it. */
final class RecordMethod {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final MethodNode method;
    private final GeneratorAdapter code;
    private final Type self;
    private final List<Handle> fields;

    private RecordMethod(MethodNode method, InvokeDynamicInsnNode site) {
        this.method = method;
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        self = (Type) site.bsmArgs[0];
        fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }

    static boolean canReplace(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                && List.of("equals", "hashCode").contains(site.name);
    }

    /** The site is the whole of the method. */
    static void rewrite(MethodNode method, InvokeDynamicInsnNode site) {
        method.instructions.clear();
        method.localVariables = List.of();
        RecordMethod written = new RecordMethod(method, site);
        if (site.name.equals("equals")) {
            written.compare();
        } else {
            written.hash();
        }
    }

    private void hash() {
        code.push(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(self, field.getName(), type);
            if (LambdaClass.isPrimitive(type)) {
                code.invokeStatic(wrapper(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private void compare() {
        Label differs = code.newLabel();
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.loadThis();
            code.getField(self, field.getName(), type);
            code.loadArg(0);
            code.checkCast(self);
            code.getField(self, field.getName(), type);
            if (LambdaClass.isPrimitive(type)) {
                code.invokeStatic(wrapper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, differs);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, differs);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.push(false);
        code.returnValue();
    }

    private static Type wrapper(Type primitive) {
        return Type.getType(MethodType.fromMethodDescriptorString("()" + primitive.getDescriptor(), null)
                .wrap()
                .returnType());
    }
}
