package org.cinch.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Finds providers where {@link ServiceLoader} alone would not: on a thread whose context class loader does not see the
 * application, and in a fat jar whose service files have overwritten each other.
 */
public final class Services {
    private Services() {}

    /**
     * One new instance of each provider: those that the context class loader lists, then those that the service's own
     * loader lists, then the known ones that either can load.
     *
     * @param known the names of classes that provide the service if they are there, listed or not
     */
    public static <S> List<S> load(Class<S> service, List<String> known) {
        Services.class.getModule().addUses(service);
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader own = service.getClassLoader();
        // A loader with another copy of Cinch has providers only for that copy.
        boolean asksContext =
                context != null && !context.equals(own) && service.equals(find(service.getName(), context));
        List<ClassLoader> loaders = asksContext ? List.of(context, own) : List.of(own);
        Map<String, S> providers = new LinkedHashMap<>();
        for (ClassLoader loader : loaders) {
            ServiceLoader.load(service, loader).stream()
                    .forEach(listed -> providers.computeIfAbsent(listed.type().getName(), name -> listed.get()));
        }
        for (ClassLoader loader : loaders) {
            for (String name : known) {
                Class<?> type = providers.containsKey(name) ? null : find(name, loader);
                if (type != null && service.isAssignableFrom(type)) {
                    providers.put(name, create(type.asSubclass(service)));
                }
            }
        }
        return List.copyOf(providers.values());
    }

    private static @Nullable Class<?> find(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    private static <S> S create(Class<S> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new ServiceConfigurationError("can't create " + type.getName(), failure);
        }
    }
}
