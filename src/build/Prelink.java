import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the jar so that Millwright's lambdas, and its records' equals and hashCode, are plain classes and methods.
 * Java would otherwise link each one when it first runs, and a small build runs about a thousand of them once.
 */
public final class Prelink implements Opcodes {
    private static final String OWN = "dev/millwright/";
    private static final Type OBJECT = Type.getType(Object.class);

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private Prelink() {}

    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Path staged = Path.of(jar + ".part");
        Prelink linker = new Prelink();
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(staged))) {
            List<? extends ZipEntry> entries = Collections.list(in.entries());
            long time = entries.get(0).getTime();
            for (ZipEntry entry : entries) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                if (entry.getName().startsWith(OWN) && entry.getName().endsWith(".class")) {
                    ClassNode node = new ClassNode();
                    new ClassReader(bytes).accept(node, 0);
                    linker.classes.put(node.name, node);
                } else {
                    write(out, entry.getName(), time, bytes);
                }
            }
            List.copyOf(linker.classes.values()).forEach(linker::link);
            for (ClassNode node : linker.classes.values()) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                write(out, node.name + ".class", time, writer.toByteArray());
            }
        }
        Files.move(staged, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void write(ZipOutputStream out, String name, long time, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(time);
        out.putNextEntry(entry);
        out.write(bytes);
    }

    /** Each call site becomes a call to a static method of the same shape, so the stack around it stays as it is. */
    private void link(ClassNode host) {
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (site.bsm.getName().equals("metafactory")) {
                    method.instructions.set(
                            site, new MethodInsnNode(INVOKESTATIC, lambda(host, site), "of", site.desc));
                } else if (site.bsm.getOwner().endsWith("/ObjectMethods") && !site.name.equals("toString")) {
                    method.instructions.set(
                            site, new MethodInsnNode(INVOKESTATIC, host.name, recordMethod(host, site), site.desc));
                }
            }
        }
    }

    private static GeneratorAdapter method(ClassNode owner, int access, String name, String descriptor) {
        return new GeneratorAdapter(access, new Method(name, descriptor), null, null, owner);
    }

    /** A class that holds what the lambda captures. As a member of its host's nest it may call the private body. */
    private String lambda(ClassNode host, InvokeDynamicInsnNode site) {
        ClassNode nest = classes.get(host.nestHostClass == null ? host.name : host.nestHostClass);
        ClassNode made = new ClassNode();
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        made.visit(
                V17,
                ACC_FINAL | ACC_SYNTHETIC | ACC_SUPER,
                host.name + "$Lambda" + classes.size(),
                null,
                OBJECT.getInternalName(),
                interfaces);
        made.visitNestHost(nest.name);
        nest.visitNestMember(made.name);
        classes.put(made.name, made);

        Type self = Type.getObjectType(made.name);
        Type[] captured = Type.getArgumentTypes(site.desc);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter init = method(made, 0, constructor.getName(), constructor.getDescriptor());
        init.loadThis();
        init.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            made.visitField(ACC_PRIVATE | ACC_FINAL, "held" + i, captured[i].getDescriptor(), null, null);
            init.loadThis();
            init.loadArg(i);
            init.putField(self, "held" + i, captured[i]);
        }
        init.returnValue();

        GeneratorAdapter factory = method(made, ACC_STATIC, "of", site.desc);
        GeneratorAdapter maker = captured.length > 0 ? factory : method(made, ACC_STATIC, "<clinit>", "()V");
        maker.newInstance(self);
        maker.dup();
        maker.loadArgs();
        maker.invokeConstructor(self, constructor);
        if (captured.length == 0) {
            // As in Java, a lambda that captures nothing is one object, so records that hold it are equal.
            made.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONE", self.getDescriptor(), null, null);
            maker.putStatic(self, "ONE", self);
            maker.returnValue();
            factory.getStatic(self, "ONE", self);
        }
        factory.returnValue();
        forward(made, site);
        return made.name;
    }

    /** The interface's one method, which calls the body with the captured values and then its own arguments. */
    private static void forward(ClassNode made, InvokeDynamicInsnNode site) {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = (Handle) site.bsmArgs[1];
        Type exact = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (!constructs && body.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        GeneratorAdapter call = method(made, ACC_PUBLIC, site.name, erased.getDescriptor());
        if (constructs) {
            call.newInstance(owner);
            call.dup();
        }
        Type[] captured = Type.getArgumentTypes(site.desc);
        for (int i = 0; i < captured.length; i++) {
            call.loadThis();
            call.getField(Type.getObjectType(made.name), "held" + i, captured[i]);
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            call.loadArg(i);
            convert(call, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
            convert(call, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int opcode = constructs
                ? INVOKESPECIAL
                : body.getTag() == H_INVOKESTATIC ? INVOKESTATIC : body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        call.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(call, constructs ? owner : Type.getReturnType(body.getDesc()), exact.getReturnType());
        }
        call.returnValue();
    }

    /** Casts, boxes, unboxes or widens the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromPrimitive = from.getSort() < Type.ARRAY;
        boolean toPrimitive = to.getSort() < Type.ARRAY;
        if (from.equals(to)) {
            return;
        }
        if (fromPrimitive && toPrimitive) {
            code.cast(from, to);
        } else if (fromPrimitive) {
            code.valueOf(from);
        } else if (toPrimitive) {
            code.unbox(to);
        } else {
            code.checkCast(to);
        }
    }

    /** A record's hashCode or equals, with the results of Java's own. */
    private static String recordMethod(ClassNode host, InvokeDynamicInsnNode site) {
        Type self = Type.getObjectType(host.name);
        boolean hashes = site.name.equals("hashCode");
        String name = site.name + "$linked";
        GeneratorAdapter code = method(host, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, site.desc);
        org.objectweb.asm.Label different = code.newLabel();
        if (hashes) {
            code.push(0);
        } else {
            code.loadArg(1);
            code.instanceOf(self);
            code.ifZCmp(GeneratorAdapter.EQ, different);
        }
        for (int i = 2; i < site.bsmArgs.length; i++) {
            Handle field = (Handle) site.bsmArgs[i];
            Type type = Type.getType(field.getDesc());
            if (hashes) {
                code.push(31);
                code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            }
            for (int argument = 0; argument < (hashes ? 1 : 2); argument++) {
                code.loadArg(argument);
                code.checkCast(self);
                code.getField(self, field.getName(), type);
                // A box compares and hashes as a record's component does.
                code.valueOf(type);
            }
            code.invokeStatic(
                    Type.getType(java.util.Objects.class),
                    Method.getMethod(hashes ? "int hashCode(Object)" : "boolean equals(Object, Object)"));
            if (hashes) {
                code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
            } else {
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        if (!hashes) {
            code.push(true);
            code.returnValue();
            code.mark(different);
            code.visitFrame(F_NEW, 2, new Object[] {host.name, OBJECT.getInternalName()}, 0, new Object[0]);
            code.push(false);
        }
        code.returnValue();
        return name;
    }
}
