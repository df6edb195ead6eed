package org.rebarbook.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The class behind one lambda or method reference, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
    static final String MARK = "$$Lambda";

    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<Integer, Integer> CALLS = Map.of(
            Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
            Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
            Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE,
            Opcodes.H_NEWINVOKESPECIAL, Opcodes.INVOKESPECIAL);

    /** Those that need bridges or can be serialised have another factory, and are left to Java. */
    static boolean canReplace(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag());
    }

    /** The code that takes the site's place. What it captures waits in new local variables while the object is made. */
    InsnList creation(int firstFreeLocal) {
        InsnList code = new InsnList();
        int local = firstFreeLocal;
        InsnList loads = new InsnList();
        for (Type type : captured()) {
            code.insert(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), local));
            loads.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), local));
            local += type.getSize();
        }
        code.add(new TypeInsnNode(Opcodes.NEW, name));
        code.add(new InsnNode(Opcodes.DUP));
        code.add(loads);
        code.add(new MethodInsnNode(
                Opcodes.INVOKESPECIAL, name, "<init>", constructor().getDescriptor(), false));
        return code;
    }

    ClassNode inNestOf(String host) {
        ClassNode type = new ClassNode();
        type.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                name,
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(site.desc).getInternalName()});
        type.visitNestHost(host);
        addConstructor(type);
        addCall(type);
        return type;
    }

    private void addConstructor(ClassNode type) {
        Type[] captured = captured();
        GeneratorAdapter code = new GeneratorAdapter(0, constructor(), null, null, type);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self(), field(i), captured[i]);
        }
        code.returnValue();
    }

    private void addCall(ClassNode type) {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = (Handle) site.bsmArgs[1];
        Type[] declared = ((Type) site.bsmArgs[2]).getArgumentTypes();
        Type owner = Type.getObjectType(body.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        Type returned = Type.getReturnType(body.getDesc());

        GeneratorAdapter code = new GeneratorAdapter(
                Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, type);
        if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            returned = owner;
        } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        Type[] captured = captured();
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self(), field(i), captured[i]);
        }
        for (int i = 0; i < declared.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], declared[i]);
            convert(code, declared[i], wanted.get(captured.length + i));
        }
        int call = Objects.requireNonNull(CALLS.get(body.getTag()));
        code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, returned, erased.getReturnType());
        }
        code.returnValue();
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            // A Character is no Number, yet it widens to one.
            Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private Type[] captured() {
        return Type.getArgumentTypes(site.desc);
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, captured());
    }

    private Type self() {
        return Type.getObjectType(name);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
