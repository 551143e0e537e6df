package org.mayday.container.descriptor;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the types that a SLEE must make for a component, and loads each in a class loader of its own. */
public final class GeneratedTypes {
    /** The field of a subclass that holds its {@link InvocationHandler}. */
    static final String HANDLER = "sleeHandler";

    private static final String METHODS = "sleeMethods";
    private static final Type HANDLER_TYPE = Type.getType(InvocationHandler.class);
    private static final Type METHODS_TYPE = Type.getType(Method[].class);
    private static final String INVOKE = "Object invoke(Object, java.lang.reflect.Method, Object[])";

    private GeneratedTypes() {}

    /** An interface that only extends others. */
    public static Class<?> joining(String name, ClassLoader loader, Class<?>... interfaces) {
        ClassWriter type = new ClassWriter(0);
        String[] names = Stream.of(interfaces).map(Type::getInternalName).toArray(String[]::new);
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE;
        type.visit(Opcodes.V1_8, access, name.replace('.', '/'), null, "java/lang/Object", names);
        return new OneTypeLoader(loader).define(type);
    }

    /** A subclass whose abstract methods call its handler. */
    static Class<?> subclassOf(Class<?> parent) throws ReflectiveOperationException {
        Type self = Type.getObjectType(Type.getInternalName(parent) + "$Concrete");
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC, self.getInternalName(), null, Type.getInternalName(parent), null);
        type.visitField(Opcodes.ACC_PUBLIC, HANDLER, HANDLER_TYPE.getDescriptor(), null, null);
        type.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, METHODS, METHODS_TYPE.getDescriptor(), null, null);
        writeConstructor(type, parent);
        Map<org.objectweb.asm.commons.Method, Method> bySignature = new LinkedHashMap<>();
        for (Method method : parent.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                bySignature.putIfAbsent(org.objectweb.asm.commons.Method.getMethod(method), method);
            }
        }
        int index = 0;
        for (var signature : bySignature.keySet()) {
            writeCall(new GeneratorAdapter(Opcodes.ACC_PUBLIC, signature, null, null, type), self, index++);
        }
        Class<?> subclass = new OneTypeLoader(parent.getClassLoader()).define(type);
        subclass.getField(METHODS).set(null, bySignature.values().toArray(Method[]::new));
        return subclass;
    }

    private static void writeConstructor(ClassWriter type, Class<?> parent) {
        var signature = org.objectweb.asm.commons.Method.getMethod("void <init>()");
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, signature, null, null, type);
        code.loadThis();
        code.invokeConstructor(Type.getType(parent), signature);
        code.returnValue();
        code.endMethod();
    }

    /** Writes {@code return sleeHandler.invoke(this, sleeMethods[index], arguments)}. */
    private static void writeCall(GeneratorAdapter code, Type self, int index) {
        code.loadThis();
        code.getField(self, HANDLER, HANDLER_TYPE);
        code.loadThis();
        code.getStatic(self, METHODS, METHODS_TYPE);
        code.push(index);
        code.arrayLoad(Type.getType(Method.class));
        code.loadArgArray();
        code.invokeInterface(HANDLER_TYPE, org.objectweb.asm.commons.Method.getMethod(INVOKE));
        code.unbox(code.getReturnType());
        code.returnValue();
        code.endMethod();
    }

    private static final class OneTypeLoader extends ClassLoader {
        OneTypeLoader(ClassLoader parent) {
            super(parent);
        }

        Class<?> define(ClassWriter type) {
            byte[] code = type.toByteArray();
            return defineClass(null, code, 0, code.length);
        }
    }
}
