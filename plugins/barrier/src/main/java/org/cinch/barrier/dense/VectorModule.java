package org.cinch.barrier.dense;

/** Finds the Vector API, whose module a JVM leaves out unless it is asked for. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** A class of the API. */
    static Class<?> load(String simpleName) throws ReflectiveOperationException {
        String name = NAME + "." + simpleName;
        try {
            return Class.forName(name, true, null);
        } catch (ClassNotFoundException absent) {
            // With --add-modules each start would be slower and print a warning. The runnable jar is instead allowed to
            // call what the JDK uses to load its own optional modules late. Any other program is refused here.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return Class.forName(name, true, null);
        }
    }
}
