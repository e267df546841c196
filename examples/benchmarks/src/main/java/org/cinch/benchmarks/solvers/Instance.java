package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.format.TextFiles;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** A model's file, with the direction that tells which of two objective values is better. */
record Instance(Path file, Sense sense) {
    /** The models that some paths name: a file itself, or what Cinch can read of a folder. Each is read once. */
    static List<Instance> under(List<Path> paths, @Nullable Path list) throws IOException, InputException {
        List<ModelReader> readers = Solver.standard().readers();
        List<Path> found = new ArrayList<>();
        for (Path path : paths) {
            List<Path> files = Files.isDirectory(path) ? modelsIn(path, readers) : List.of(path);
            if (files.isEmpty()) {
                throw new InputException(new Diagnostic(path.toString(), 0, "the folder holds no models"));
            }
            found.addAll(files);
        }
        List<Instance> instances = new ArrayList<>();
        for (Path file : list == null ? found : listed(found, list)) {
            Sense sense = ModelFiles.read(file, readers).sense();
            instances.add(new Instance(file.toAbsolutePath().normalize(), sense));
        }
        return instances.stream().distinct().toList();
    }

    String name() {
        return file.getFileName().toString();
    }

    /** The files that a list names without their extensions, one on each line that does not begin with {@code #}. */
    private static List<Path> listed(List<Path> files, Path list) throws InputException {
        TextFiles.Parser<List<Path>> parser = text -> {
            List<Path> chosen = new ArrayList<>();
            while (text.nextLine()) {
                String name = text.text(0, text.length()).strip();
                if (!name.isEmpty() && !name.startsWith("#")) {
                    Pattern fileName = Pattern.compile(Pattern.quote(name) + "(\\.[a-zA-Z]\\w*){1,2}");
                    chosen.add(files.stream()
                            .filter(file -> fileName.matcher(file.getFileName().toString())
                                    .matches())
                            .findFirst()
                            .orElseThrow(() -> text.error("no model is named " + Diagnostic.quote(name))));
                }
            }
            if (chosen.isEmpty()) {
                throw text.error("the list names no models");
            }
            return chosen;
        };
        return TextFiles.read(list, parser, warning -> {});
    }

    private static List<Path> modelsIn(Path folder, List<ModelReader> readers) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isModel(file, readers)).sorted().toList();
        }
    }

    private static boolean isModel(Path file, List<ModelReader> readers) {
        try {
            ModelFiles.readerFor(file.toString(), readers);
            return Files.isRegularFile(file);
        } catch (InputException unclaimed) {
            return false;
        }
    }
}
