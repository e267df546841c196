package org.cinch.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.cinch.mip.tightening.Engine;
import org.cinch.plugin.Plugin;

/** Finds the {@link Plugin} services in a user's jars. */
final class PluginJars {
    private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

    private PluginJars() {}

    /** The jars share a class loader, so that one may be a library of another. It stays open while Cinch runs. */
    static List<Plugin> load(List<Path> jars) throws UsageException {
        if (jars.isEmpty()) {
            return List.of();
        }
        URL[] locations = new URL[jars.size()];
        for (int position = 0; position < locations.length; position++) {
            locations[position] = locate(jars.get(position));
        }
        URLClassLoader loader = new URLClassLoader(locations, Plugin.class.getClassLoader());
        List<Plugin> plugins = new ArrayList<>();
        try {
            // The loader also sees the built-in plugins, which the standard solver has already.
            ServiceLoader.load(Plugin.class, loader).stream()
                    .filter(provider -> loader.equals(provider.type().getClassLoader()))
                    .forEach(provider -> plugins.add(provider.get()));
        } catch (ServiceConfigurationError | LinkageError broken) {
            String cause = broken.getCause() == null ? "" : ": " + broken.getCause();
            throw new UsageException("cannot load a plugin from " + jars + ": " + broken.getMessage() + cause, broken);
        }
        // Tightening engines are looked for through the context loader, and only when one is named.
        Thread.currentThread().setContextClassLoader(loader);
        if (plugins.isEmpty() && loader.findResource("META-INF/services/" + Engine.class.getName()) == null) {
            throw new UsageException("no plugin in " + jars + "; list its class in " + SERVICE_FILE);
        }
        return plugins;
    }

    /** Opens the jar, because a class loader passes over a broken one in silence. */
    private static URL locate(Path jar) throws UsageException {
        if (!Files.isRegularFile(jar)) {
            throw new UsageException(jar + ": no such file");
        }
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (IOException failure) {
            throw new UsageException(jar + ": not a readable jar: " + failure.getMessage(), failure);
        }
    }
}
