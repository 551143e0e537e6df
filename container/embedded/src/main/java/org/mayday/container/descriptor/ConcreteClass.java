package org.mayday.container.descriptor;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.slee.SLEEException;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The generated subclass of an abstract SBB or profile class. Its abstract methods call a handler. */
public final class ConcreteClass<T> {

    private final Class<? extends T> generated;

    public ConcreteClass(Class<?> abstractClass, Class<T> role, DescriptorElement descriptor)
            throws DeploymentException {
        int modifiers = abstractClass.getModifiers();
        if (!role.isAssignableFrom(abstractClass) || !Modifier.isPublic(modifiers) || !Modifier.isAbstract(modifiers)) {
            throw descriptor.refusal(
                    abstractClass.getName() + " must be public and abstract, and implement " + role.getName());
        }
        try {
            Objects.requireNonNull(abstractClass.getConstructor());
            for (Method lifeCycle : role.getMethods()) {
                Method method = abstractClass.getMethod(lifeCycle.getName(), lifeCycle.getParameterTypes());
                if (method.getDeclaringClass().isInterface()) {
                    throw descriptor.refusal(
                            "no class implements " + method.getName() + " for " + abstractClass.getName());
                }
            }
            List<String> calls = staticInterfaceCalls(abstractClass);
            if (!calls.isEmpty()) {
                throw descriptor.refusal(abstractClass.getName() + " calls the static interface method " + calls.get(0)
                        + ", which Restcomm cannot deploy; move the call to another class");
            }
            generated = GeneratedTypes.subclassOf(abstractClass).asSubclass(role);
        } catch (ReflectiveOperationException | IOException e) {
            throw descriptor.refusal(
                    abstractClass.getName() + " must be readable and have a public constructor without parameters");
        }
    }

    public T newInstance(InvocationHandler handler) {
        try {
            T instance = generated.getConstructor().newInstance();
            generated.getField(GeneratedTypes.HANDLER).set(instance, handler);
            return instance;
        } catch (ReflectiveOperationException e) {
            throw new SLEEException(
                    "Cannot instantiate " + generated.getSuperclass().getName(), e);
        }
    }

    /** Calls a component's method, and throws what it threw. */
    public static @Nullable Object call(Method method, Object target, Object @Nullable ... arguments) throws Exception {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception cause
                    ? cause
                    : new SLEEException(method.getName() + " failed", e.getCause());
        }
    }

    private static List<String> staticInterfaceCalls(Class<?> type) throws IOException {
        List<String> calls = new ArrayList<>();
        MethodVisitor finder = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String signature, boolean onInterface) {
                if (opcode == Opcodes.INVOKESTATIC && onInterface) {
                    calls.add(owner.replace('/', '.') + "." + name);
                }
            }
        };
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String signature, String generic, String[] thrown) {
                return name.startsWith("<") ? null : finder;
            }
        };
        try (InputStream code =
                type.getClassLoader().getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
            new ClassReader(code).accept(methods, ClassReader.SKIP_DEBUG);
        }
        return calls;
    }
}
